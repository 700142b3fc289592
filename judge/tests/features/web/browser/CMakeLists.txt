judge_python_test(browser PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/../serve)
