judge_feature(stress
  USES explain
  SOURCES
    output.cpp
    setup.cpp
    stress.cpp
)
