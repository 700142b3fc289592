judge_test(toolchain judge_practice)
