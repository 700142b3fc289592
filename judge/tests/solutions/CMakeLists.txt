# The tuned references, from the inside and under the sanitizers.
add_executable(tuned_test tuned_test.cpp)
set(checks -fsanitize=address,undefined -fno-sanitize-recover=all)
target_compile_options(tuned_test PRIVATE -O1 ${checks})
target_compile_definitions(tuned_test PRIVATE _GLIBCXX_ASSERTIONS)
target_include_directories(tuned_test PRIVATE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/problems)
target_link_libraries(tuned_test PRIVATE GTest::gtest_main ${checks})
add_test(NAME tuned COMMAND tuned_test)

# Every C++ reference, from the outside.
add_test(NAME solutions COMMAND ${JUDGE_PYTHON} -B -m unittest discover -s ${CMAKE_CURRENT_SOURCE_DIR})

# LeakSanitizer fails where ptrace is denied.
set_tests_properties(tuned solutions PROPERTIES
  ${JUDGE_SUITE_PROPERTIES} ENVIRONMENT "ASAN_OPTIONS=detect_leaks=0;PYTHONPATH=${PROJECT_SOURCE_DIR}/scripts")
