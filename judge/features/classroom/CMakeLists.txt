judge_find_library(csv csv.h)

judge_feature(classroom first USES explain formats practice
  NEEDS found::csv=libcsv-dev)
