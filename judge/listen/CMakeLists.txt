pkg_check_modules(httplib REQUIRED IMPORTED_TARGET cpp-httplib)
judge_library(listen judge_import judge_starter PkgConfig::httplib)
