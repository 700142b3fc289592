judge_test(practice judge_practice)
