judge_test(fuzz SLOW *)

# scripts/dev/fuzz turns this on, in a build folder of its own.
option(JUDGE_FUZZ "Build the libFuzzer program; needs Clang" OFF)
file(GLOB targets CONFIGURE_DEPENDS *_targets.cpp)
add_executable(fuzzer EXCLUDE_FROM_ALL libfuzzer/main.cpp ${targets})
target_link_libraries(fuzzer PRIVATE judge_library)
if(JUDGE_FUZZ)
  foreach(target judge_hot_unit judge_first_unit judge_second_unit fuzzer)
    target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
  endforeach()
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer,address,undefined)
endif()
