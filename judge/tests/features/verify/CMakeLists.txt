judge_test(verify)
if(NOT JUDGE_FEATURES)
  return()
endif()

# Most of the kit's C++ solutions begin with the same headers. Once those are precompiled, each builds in half the time.
add_test(NAME kit-headers
  COMMAND judge --precompile-wanted-header ${PROJECT_SOURCE_DIR}/solutions/prefix-function/kmp.cpp)
set_tests_properties(kit-headers PROPERTIES FIXTURES_SETUP kit-headers
  ENVIRONMENT "XDG_CACHE_HOME=${JUDGE_TEST_CACHE};XDG_CONFIG_HOME=${JUDGE_TEST_CACHE}/no-settings")

# Each problem of the kit is a test of its own. None of its checks may be skipped.
file(GLOB manifests CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/problems/*/problem.json)
foreach(manifest ${manifests})
  get_filename_component(folder ${manifest} DIRECTORY)
  get_filename_component(id ${folder} NAME)
  add_test(NAME problem/${id} COMMAND judge verify ${id} --jobs 1 --patience 1.2)
  set_tests_properties(problem/${id} PROPERTIES TIMEOUT 900 LABELS problem FAIL_REGULAR_EXPRESSION "skipped"
    FIXTURES_REQUIRED kit-headers
    ENVIRONMENT "XDG_CACHE_HOME=${JUDGE_TEST_CACHE};XDG_CONFIG_HOME=${JUDGE_TEST_CACHE}/no-settings")
endforeach()
