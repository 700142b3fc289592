# The whole path from a submission to its verdict. It knows no feature.
judge_sources(first HOT compare/compare.cpp)
