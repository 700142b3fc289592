judge_test(toolchain)
