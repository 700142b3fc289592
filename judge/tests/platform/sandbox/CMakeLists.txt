judge_test(sandbox)

add_test(NAME sandbox_as_ordinary_user
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/as_ordinary_user.sh ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
set_tests_properties(sandbox_as_ordinary_user PROPERTIES TIMEOUT ${JUDGE_TEST_TIMEOUT} SKIP_RETURN_CODE 77 LABELS quick)
