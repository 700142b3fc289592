judge_test(verify)
if(NOT JUDGE_FEATURES)
  return()
endif()

# Each problem of the kit is a test of its own. None of its checks may be skipped.
file(GLOB manifests CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/problems/*/problem.json)
foreach(manifest ${manifests})
  get_filename_component(folder ${manifest} DIRECTORY)
  get_filename_component(id ${folder} NAME)
  add_test(NAME problem/${id} COMMAND judge-everyday verify ${id} --jobs 1 --patience 1.2)
  set_tests_properties(problem/${id} PROPERTIES TIMEOUT 900 LABELS problem FAIL_REGULAR_EXPRESSION "skipped"
    ENVIRONMENT "XDG_CACHE_HOME=${JUDGE_TEST_CACHE};XDG_CONFIG_HOME=${JUDGE_TEST_CACHE}/no-settings")
endforeach()
