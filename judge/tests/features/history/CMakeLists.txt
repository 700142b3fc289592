judge_test(history judge_history)
