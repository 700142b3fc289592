judge_python_test(manual SLOW Examples ENVIRONMENT PYTHONPATH=${PROJECT_SOURCE_DIR}/scripts/dev)
