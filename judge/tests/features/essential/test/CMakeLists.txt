judge_test(repository)
