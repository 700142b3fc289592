judge_test(formats)
target_compile_definitions(formats_test PRIVATE JUDGE_PYTHON="${JUDGE_PYTHON}")
