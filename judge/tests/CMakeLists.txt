# The system's Python comes first: it is the one that sees the packages that scripts/test installs.
find_program(JUDGE_PYTHON python3 HINTS /usr/bin REQUIRED)
set(JUDGE_TEST_CACHE ${PROJECT_BINARY_DIR}/test-cache CACHE PATH "The cache of the judges that the tests run")

# Tests spend their time in child processes, so optimising them would only slow the build.
add_library(judge_testing STATIC common/testing.cpp)
target_link_libraries(judge_testing PUBLIC judge_rare_library GTest::gtest_main)
target_compile_options(judge_testing PUBLIC -O0)
target_compile_definitions(judge_testing PRIVATE
  JUDGE_SOURCE_ROOT="${PROJECT_SOURCE_DIR}" JUDGE_TEST_CACHE="${JUDGE_TEST_CACHE}")

# Every test program starts with the same library headers, so they are precompiled once.
file(CONFIGURE OUTPUT empty.cpp CONTENT "")
add_library(judge_test_headers OBJECT ${CMAKE_CURRENT_BINARY_DIR}/empty.cpp)
target_link_libraries(judge_test_headers PRIVATE judge_testing)
target_precompile_headers(judge_test_headers PRIVATE
  <algorithm> <filesystem> <functional> <map> <set> <thread> <fmt/format.h> <gtest/gtest.h> <nlohmann/json.hpp>)

# CTest starts the tests with the highest cost first. The suites have one and the kit's problems have none, so the
# problems, which are many and short, keep every core busy at the end.
set(JUDGE_SUITE_PROPERTIES TIMEOUT 900 COST 100)

# judge_test(NAME) makes the program and the test NAME_test from the current folder.
function(judge_test name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(${name}_test ${sources})
  target_link_libraries(${name}_test PRIVATE judge_testing)
  target_precompile_headers(${name}_test REUSE_FROM judge_test_headers)
  add_dependencies(${name}_test judge)
  add_test(NAME ${name} COMMAND ${name}_test)
  set_tests_properties(${name} PROPERTIES ${JUDGE_SUITE_PROPERTIES})
endfunction()

# judge_python_test(NAME [VARIABLE=VALUE...]) makes the test NAME from the current folder's unittest files.
function(judge_python_test name)
  add_test(NAME ${name} COMMAND ${JUDGE_PYTHON} -B -m unittest WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES ${JUDGE_SUITE_PROPERTIES}
    ENVIRONMENT "JUDGE=$<TARGET_FILE:judge-everyday>;XDG_CACHE_HOME=${JUDGE_TEST_CACHE};${ARGN}")
endfunction()

# judge_tests_in(FOLDER [FEATURE...]) adds a folder's tests, or skips them by name where a feature is not built.
function(judge_tests_in folder)
  foreach(feature ${ARGN})
    if(NOT TARGET judge_${feature})
      add_test(NAME ${folder} COMMAND sh -c
        "echo 'Skipped test ${folder}: the feature ${feature} is not built'; [ \"$JUDGE_NO_SKIPS\" = 1 ] || exit 77; exit 1")
      set_tests_properties(${folder} PROPERTIES SKIP_RETURN_CODE 77)
      return()
    endif()
  endforeach()
  add_subdirectory(${folder})
endfunction()

judge_tests_in(core)
judge_tests_in(platform/sandbox)
judge_tests_in(features/verify)
if(NOT JUDGE_FEATURES)
  judge_tests_in(cli/small)
  return()
endif()
judge_tests_in(platform/toolchain practice)
judge_tests_in(features/explain)
judge_tests_in(features/mistake)
judge_tests_in(features/terminal terminal history)
judge_tests_in(features/history history)
judge_tests_in(features/formats formats)
judge_tests_in(features/practice practice)
judge_tests_in(features/classroom classroom)
judge_tests_in(features/web/listen web)
judge_tests_in(features/web/serve web)
judge_tests_in(features/web/browser web)
judge_tests_in(cli/install classroom web)
judge_tests_in(release classroom web)
judge_tests_in(fuzz formats explain)
judge_tests_in(content)
judge_tests_in(manual practice stress)
judge_tests_in(solutions)
