pkg_check_modules(sqlite QUIET IMPORTED_TARGET GLOBAL sqlite3)

judge_feature(history
  NEEDS PkgConfig::sqlite=libsqlite3-dev
  EXPLAIN
    database.cpp
    format.cpp
    history.cpp
)
