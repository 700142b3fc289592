judge_test(formats judge_formats)
target_compile_definitions(formats_test PRIVATE JUDGE_PYTHON="${JUDGE_PYTHON}")
