# The system's Python comes first: it is the one that sees the packages that scripts/test installs.
find_program(JUDGE_PYTHON python3 HINTS /usr/bin REQUIRED)
set(JUDGE_TEST_CACHE ${PROJECT_BINARY_DIR}/test-cache CACHE PATH "The cache of the judges that the tests run")

# Tests spend their time in child processes, so optimising them would only slow the build.
add_library(judge_testing STATIC common/testing.cpp)
target_link_libraries(judge_testing PUBLIC judge_library GTest::gtest_main)
target_compile_options(judge_testing PUBLIC -O0)
target_compile_definitions(judge_testing PRIVATE
  JUDGE_SOURCE_ROOT="${PROJECT_SOURCE_DIR}" JUDGE_TEST_CACHE="${JUDGE_TEST_CACHE}")

# Every test program starts with the same library headers, so they are precompiled once.
file(CONFIGURE OUTPUT empty.cpp CONTENT "")
add_library(judge_test_headers OBJECT ${CMAKE_CURRENT_BINARY_DIR}/empty.cpp)
target_link_libraries(judge_test_headers PRIVATE judge_testing)
target_precompile_headers(judge_test_headers PRIVATE
  <algorithm> <filesystem> <functional> <map> <set> <thread> <fmt/format.h> <gtest/gtest.h> <nlohmann/json.hpp>)

# Every test is registered singly as SUITE/TEST, with the label quick or slow. scripts/test builds the target
# quick_tests and runs the quick ones; with --all, it builds and runs everything.
include(GoogleTest)
set(JUDGE_TEST_TIMEOUT 900)
add_custom_target(quick_tests)
add_dependencies(quick_tests judge)

# judge_register(NAME [SLOW PATTERN...]) registers the tests of the program NAME_test. Those that match one of
# GoogleTest's patterns are slow. With the pattern *, the quick tier does not even build the program.
function(judge_register name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SLOW")
  list(JOIN arg_SLOW : slow)
  set(common TEST_PREFIX ${name}/ NO_PRETTY_VALUES DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT ${JUDGE_TEST_TIMEOUT})
  if(slow)
    gtest_discover_tests(${name}_test TEST_FILTER ${slow} ${common} LABELS slow)
  endif()
  if(NOT slow STREQUAL *)
    gtest_discover_tests(${name}_test TEST_FILTER *-${slow} ${common} LABELS quick)
    add_dependencies(quick_tests ${name}_test)
  endif()
endfunction()

# judge_test(NAME [SLOW PATTERN...]) makes the program NAME_test from the current folder, and registers its tests.
function(judge_test name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(${name}_test ${sources})
  target_link_libraries(${name}_test PRIVATE judge_testing)
  target_precompile_headers(${name}_test REUSE_FROM judge_test_headers)
  add_dependencies(${name}_test judge)
  judge_register(${name} ${ARGN})
endfunction()

# judge_python_test(NAME [BY_CLASS] [SLOW REGEX | QUICK REGEX] [ENVIRONMENT VARIABLE=VALUE...]) registers the
# current folder's unittest tests. SLOW names the slow ones, and QUICK names all that are not. BY_CLASS registers each
# class as one test, for tests that share a costly set-up such as a browser.
function(judge_python_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "BY_CLASS" "SLOW;QUICK" "ENVIRONMENT")
  set(is_slow FALSE)
  if(arg_SLOW)
    set(is_slow "test MATCHES \"${arg_SLOW}\"")
  elseif(arg_QUICK)
    set(is_slow "NOT test MATCHES \"${arg_QUICK}\"")
  endif()
  if(arg_BY_CLASS)
    set(listing --classes)
  endif()
  set(tests ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
  set(environment JUDGE=${PROJECT_BINARY_DIR}/bin/judge XDG_CACHE_HOME=${JUDGE_TEST_CACHE} ${arg_ENVIRONMENT})
  configure_file(${tests}/common/python_tests.cmake.in ${name}_python_tests.cmake @ONLY)
  set_property(DIRECTORY APPEND PROPERTY TEST_INCLUDE_FILES ${CMAKE_CURRENT_BINARY_DIR}/${name}_python_tests.cmake)
endfunction()

# judge_tests_in(FOLDER [FEATURE...]) adds a folder's tests, or skips them by name where a feature is not built.
function(judge_tests_in folder)
  foreach(feature ${ARGN})
    if(NOT TARGET judge_${feature})
      add_test(NAME ${folder} COMMAND sh -c
        "echo 'Skipped test ${folder}: the feature ${feature} is not built'; [ \"$JUDGE_NO_SKIPS\" = 1 ] || exit 77; exit 1")
      set_tests_properties(${folder} PROPERTIES SKIP_RETURN_CODE 77 LABELS quick)
      return()
    endif()
  endforeach()
  add_subdirectory(${folder})
endfunction()

judge_tests_in(core)
judge_tests_in(features/essential/ci)
judge_tests_in(features/essential/test)
judge_tests_in(features/essential/verify)
if(NOT JUDGE_FEATURES)
  judge_tests_in(cli/small)
  return()
endif()
judge_tests_in(platform/sandbox)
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
