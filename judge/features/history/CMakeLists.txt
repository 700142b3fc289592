pkg_check_modules(sqlite QUIET IMPORTED_TARGET GLOBAL sqlite3)

judge_feature(history second NEEDS PkgConfig::sqlite=libsqlite3-dev)
