judge_library(practice judge_import)
