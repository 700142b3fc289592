judge_library(verify judge_report)
