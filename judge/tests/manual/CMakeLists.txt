judge_python_test(manual SLOW .)
