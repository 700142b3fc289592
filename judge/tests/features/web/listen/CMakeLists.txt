judge_test(listen)
