judge_test(listen judge_web)
target_sources(listen_test PRIVATE ../../practice/loop_testing.cpp)
