judge_test(core judge_report)
