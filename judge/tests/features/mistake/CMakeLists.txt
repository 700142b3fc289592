judge_test(mistake judge_explain)
