# What has been released: the commands and their answers, and the files that earlier versions stored.
add_test(NAME release COMMAND ${JUDGE_PYTHON} -B -m unittest WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
set_tests_properties(release PROPERTIES TIMEOUT 900
  ENVIRONMENT "JUDGE=$<TARGET_FILE:judge>;XDG_CACHE_HOME=${JUDGE_TEST_CACHE}")
