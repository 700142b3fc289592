pkg_check_modules(md4c_for_terminal QUIET IMPORTED_TARGET GLOBAL md4c-html md4c)

judge_feature(terminal first NEEDS PkgConfig::md4c_for_terminal=libmd4c-html0-dev)
