judge_test(verify)
if(NOT JUDGE_FEATURES)
  return()
endif()

# Each problem of the kit is a test of its own, and none of its checks may be skipped. The quick tier judges only its
# references. `scripts/test --all` leaves that test out, since the slow one judges them too.
file(GLOB manifests CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/problems/*/problem.json)
foreach(manifest ${manifests})
  get_filename_component(folder ${manifest} DIRECTORY)
  get_filename_component(id ${folder} NAME)
  add_test(NAME references/${id} COMMAND judge verify ${id} --jobs 1 --references)
  add_test(NAME problem/${id} COMMAND judge verify ${id} --jobs 1 --patience 1.2)
  set_tests_properties(references/${id} PROPERTIES LABELS quick_only)
  set_tests_properties(problem/${id} PROPERTIES LABELS slow)
  # These are the longest tests. CTest starts them first because of their cost, so that the short ones fill the end.
  set_tests_properties(references/${id} problem/${id} PROPERTIES
    TIMEOUT ${JUDGE_TEST_TIMEOUT} COST 100 FAIL_REGULAR_EXPRESSION "skipped"
    ENVIRONMENT "XDG_CACHE_HOME=${JUDGE_TEST_CACHE};XDG_CONFIG_HOME=${JUDGE_TEST_CACHE}/no-settings")
endforeach()
