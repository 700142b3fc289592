# The kit's prose against its code, and the scripts that measure its cases.
judge_python_test(content PYTHONPATH=${PROJECT_SOURCE_DIR}/scripts)
