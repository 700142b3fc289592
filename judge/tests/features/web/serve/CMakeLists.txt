judge_python_test(serve)
