# The tests of InteractiveOnce wait for limits on wall-clock time.
judge_test(formats SLOW InteractiveOnce.*)
target_compile_definitions(formats_test PRIVATE JUDGE_PYTHON="${JUDGE_PYTHON}")
