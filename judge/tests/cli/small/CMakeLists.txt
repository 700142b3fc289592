judge_test(small)
