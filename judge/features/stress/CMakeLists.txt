judge_feature(stress
  USES explain
  SOURCES
    output.cpp
    schedule.cpp
    setup.cpp
    stress.cpp
)
