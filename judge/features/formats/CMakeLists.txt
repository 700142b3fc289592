pkg_check_modules(archive QUIET IMPORTED_TARGET GLOBAL libarchive)
pkg_check_modules(yaml QUIET IMPORTED_TARGET GLOBAL yaml-cpp)
pkg_check_modules(pugixml QUIET IMPORTED_TARGET GLOBAL pugixml)
pkg_check_modules(zlib QUIET IMPORTED_TARGET GLOBAL zlib)
pkg_check_modules(markdown QUIET IMPORTED_TARGET GLOBAL md4c-html md4c)
judge_find_library(unistring uninorm.h)

judge_feature(formats first
  NEEDS PkgConfig::archive=libarchive-dev PkgConfig::yaml=libyaml-cpp-dev PkgConfig::pugixml=libpugixml-dev
    PkgConfig::markdown=libmd4c-html0-dev PkgConfig::zlib=zlib1g-dev found::unistring=libunistring-dev)
