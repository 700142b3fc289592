judge_test(install SLOW Installation.*)
target_compile_definitions(install_test PRIVATE
  JUDGE_BUILD_ROOT="${PROJECT_BINARY_DIR}" JUDGE_CMAKE="${CMAKE_COMMAND}" JUDGE_CPACK="${CMAKE_CPACK_COMMAND}")
