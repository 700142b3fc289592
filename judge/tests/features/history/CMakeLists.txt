judge_test(history)
