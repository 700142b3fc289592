judge_test(practice)
