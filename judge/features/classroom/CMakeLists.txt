find_library(JUDGE_UNISTRING unistring REQUIRED)
find_library(JUDGE_CSV csv REQUIRED)
judge_library(grade judge_report judge_explain judge_import judge_starter ${JUDGE_UNISTRING} ${JUDGE_CSV})
