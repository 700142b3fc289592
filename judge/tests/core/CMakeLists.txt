judge_test(core)
