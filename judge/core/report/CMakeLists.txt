judge_library(report)
