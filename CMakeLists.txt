cmake_minimum_required(VERSION 3.22)
project(judge VERSION 4.0.0 DESCRIPTION "A competitive-programming judge and KMP practice kit" LANGUAGES CXX)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)  # libraries compile side by side, not one after another
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

# Most compile time goes into library headers and their templates, so each target is compiled as one unit.
option(CMAKE_UNITY_BUILD "Compile each target as one unit" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

option(JUDGE_WERROR "Treat compiler warnings as errors" OFF)
# A plain release build is a user's, who would only wait longer for warnings.
if(JUDGE_WERROR OR NOT CMAKE_BUILD_TYPE STREQUAL Release)
  add_compile_options(-Wall -Wextra -Wno-missing-field-initializers $<$<BOOL:${JUDGE_WERROR}>:-Werror>)
endif()

# GCC spends a tenth or more of its time collecting its own garbage. It first does so when its heap is twice this size,
# which by default is 128 MB. Here each core's compiler may grow to half of its share of the memory, up to 3 GB.
include(ProcessorCount)
ProcessorCount(cores)
cmake_host_system_information(RESULT memory_mb QUERY TOTAL_PHYSICAL_MEMORY)
math(EXPR heap_kb "${memory_mb} * 1024 / (4 * ${cores} + 1)")
if(heap_kb GREATER 1500000)
  set(heap_kb 1500000)
endif()
if(cores GREATER 0 AND heap_kb GREATER 131072)
  add_compile_options($<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=${heap_kb}>)
endif()

add_subdirectory(judge)

add_executable(compare_files EXCLUDE_FROM_ALL scripts/dev/benchmarks/compare_files.cpp)
target_link_libraries(compare_files PRIVATE judge_library)

# Tests are built wherever GoogleTest is installed.
find_package(GTest QUIET)
if(GTest_FOUND)
  enable_testing()
  add_subdirectory(judge/tests)
endif()

include(judge/packaging/install.cmake OPTIONAL)
