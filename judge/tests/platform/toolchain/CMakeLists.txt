judge_test(languages judge_starter)
