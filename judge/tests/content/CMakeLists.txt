# The kit's prose against its code, and the set-up that the scripts share.
judge_python_test(content SLOW "test_counterexamples|LeftOut" ENVIRONMENT PYTHONPATH=${PROJECT_SOURCE_DIR}/scripts/dev)
