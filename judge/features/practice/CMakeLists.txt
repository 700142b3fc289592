judge_feature(practice
  USES formats
  MAIN
    find_problem.cpp
    kept_cases.cpp
    new_case.cpp
    starter.cpp
    watcher.cpp
)
