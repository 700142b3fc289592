pkg_check_modules(md4c_parser QUIET IMPORTED_TARGET GLOBAL md4c)

judge_feature(terminal first NEEDS PkgConfig::md4c_parser=libmd4c-dev found::unistring=libunistring-dev)
