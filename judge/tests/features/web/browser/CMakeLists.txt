# The quick tier has only FirstVisitTest, which goes from the list of problems to an accepted solution.
judge_python_test(browser BY_CLASS QUICK FirstVisitTest ENVIRONMENT PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/../serve)
