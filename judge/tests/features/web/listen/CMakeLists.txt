judge_test(listen)
target_sources(listen_test PRIVATE ../../practice/loop_testing.cpp)
