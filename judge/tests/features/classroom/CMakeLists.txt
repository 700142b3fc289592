judge_test(classroom)
