pkg_check_modules(import_libraries REQUIRED IMPORTED_TARGET GLOBAL libarchive yaml-cpp libxml-2.0)
judge_library(import)
target_link_libraries(judge_import PRIVATE PkgConfig::import_libraries)
