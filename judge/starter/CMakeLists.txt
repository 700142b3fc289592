judge_library(starter)
