# The kit's prose against its code, and the scripts that measure its cases.
add_test(NAME content COMMAND ${JUDGE_PYTHON} -B -m unittest discover -s ${CMAKE_CURRENT_SOURCE_DIR})
set_tests_properties(content PROPERTIES TIMEOUT 900 ENVIRONMENT
  "JUDGE=$<TARGET_FILE:judge>;XDG_CACHE_HOME=${JUDGE_TEST_CACHE};PYTHONPATH=${PROJECT_SOURCE_DIR}/scripts")
