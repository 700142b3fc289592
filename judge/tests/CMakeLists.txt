# The system's Python comes first: it is the one that sees the packages that scripts/test installs.
find_program(JUDGE_PYTHON python3 HINTS /usr/bin REQUIRED)
set(JUDGE_TEST_CACHE ${PROJECT_BINARY_DIR}/test-cache)

# Tests spend their time in child processes, so optimising them would only slow the build.
add_library(judge_testing STATIC common/testing.cpp)
target_link_libraries(judge_testing PUBLIC judge_core GTest::gtest_main)
target_compile_options(judge_testing PUBLIC -O0)
target_compile_definitions(judge_testing PRIVATE
  JUDGE_SOURCE_ROOT="${PROJECT_SOURCE_DIR}" JUDGE_TEST_CACHE="${JUDGE_TEST_CACHE}")

# judge_test(NAME [LIBRARIES...]) makes the program and the test NAME_test from the current folder.
function(judge_test name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(${name}_test ${sources})
  target_link_libraries(${name}_test PRIVATE judge_testing ${ARGN})
  add_dependencies(${name}_test judge)
  add_test(NAME ${name} COMMAND ${name}_test)
  set_tests_properties(${name} PROPERTIES TIMEOUT 900)
endfunction()

file(GLOB lists CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */CMakeLists.txt)
foreach(list ${lists})
  get_filename_component(folder ${list} DIRECTORY)
  add_subdirectory(${folder})
endforeach()
