judge_test(terminal)
judge_python_test(terminal_commands)
