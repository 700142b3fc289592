judge_library(explain judge_report)
