judge_test(explain)
target_compile_definitions(explain_test PRIVATE JUDGE_PYTHON="${JUDGE_PYTHON}"
  JUDGE_READS_FOLDERS=$<TARGET_EXISTS:judge_formats> JUDGE_FINDS_CASES=$<TARGET_EXISTS:judge_practice>)
