find_package(SQLite3 REQUIRED)
judge_library(history judge_report SQLite::SQLite3)
