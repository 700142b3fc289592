judge_test(mistake)
