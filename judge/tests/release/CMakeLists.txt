# What has been released: the commands and their answers, and the files that earlier versions stored.
judge_python_test(release SLOW .)
