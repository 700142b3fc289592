# The tuned references, from the inside and under the sanitizers.
add_executable(tuned_test tuned_test.cpp)
set(checks -fsanitize=address,undefined -fno-sanitize-recover=all)
target_compile_options(tuned_test PRIVATE -O1 ${checks})
target_compile_definitions(tuned_test PRIVATE _GLIBCXX_ASSERTIONS)
target_include_directories(tuned_test PRIVATE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/problems)
target_link_libraries(tuned_test PRIVATE GTest::gtest_main ${checks})
judge_register(tuned SLOW *)

# Every C++ reference, from the outside.
judge_python_test(solutions SLOW . ENVIRONMENT PYTHONPATH=${PROJECT_SOURCE_DIR}/scripts/dev)
