judge_test(explain SLOW
  Sweep.* Locating.ASlowStart* Locating.APlainIf*
  FirstSlips.AFileWithoutAnEntryPoint* Limit.AnExponentThatDecidesNothing*
  WrongAnswer.StandsUnfinished* Accusation.APassOnLittle* Accusation.ABruteForceThatIsSlow* Accusation.WhatShowsOnly*
  Accusation.TheLargestInput* Accusation.AHangThat*)
target_compile_definitions(explain_test PRIVATE JUDGE_PYTHON="${JUDGE_PYTHON}"
  JUDGE_READS_FOLDERS=$<TARGET_EXISTS:judge_formats> JUDGE_FINDS_CASES=$<TARGET_EXISTS:judge_practice>)
