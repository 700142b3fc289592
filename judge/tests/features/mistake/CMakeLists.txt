judge_test(mistake SLOW Naming.*InAnyLanguage*)
