# These tests use every language.
judge_test(toolchain SLOW *)
