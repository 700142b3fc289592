judge_test(ci)
