# The whole path from a submission to its verdict. It knows no feature.
judge_sources(hot compare/compare.cpp)
judge_sources(main
  grader/case_runner.cpp
  grader/fingerprint.cpp
  grader/grader.cpp
  grader/harness.cpp
  grader/interaction.cpp
  grader/jury.cpp
  grader/jury_garbage.cpp
  grader/jury_program.cpp
  grader/jury_validator.cpp
  grader/result.cpp
  problem/cases_file.cpp
  problem/cases_writer.cpp
  problem/kit.cpp
  problem/kit_fields.cpp
  problem/manifest.cpp
  problem/problem.cpp
  problem/verdict.cpp
  report/json_report.cpp
  report/style.cpp
  report/text_report.cpp
)
