judge_feature(stress
  USES explain
  RARE
    output.cpp
    schedule.cpp
    setup.cpp
    stress.cpp
)
