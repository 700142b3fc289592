judge_test(grade judge_grade)
