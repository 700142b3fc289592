judge_test(classroom judge_classroom)
