judge_test(core SLOW RepositoryIncludes.ABatch* Shortcuts.ALeanHeader* Commands.DoctorRunsEachLanguage*)
