judge_test(core SLOW Shortcuts.ALeanHeader* Commands.DoctorRunsEachLanguage*)
