judge_test(import judge_import)
target_compile_definitions(import_test PRIVATE JUDGE_PYTHON="${JUDGE_PYTHON}")
