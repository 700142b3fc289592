pkg_check_modules(archive QUIET IMPORTED_TARGET GLOBAL libarchive)
pkg_check_modules(yaml QUIET IMPORTED_TARGET GLOBAL yaml-cpp)
pkg_check_modules(pugixml QUIET IMPORTED_TARGET GLOBAL pugixml)
pkg_check_modules(zlib QUIET IMPORTED_TARGET GLOBAL zlib)
pkg_check_modules(markdown QUIET IMPORTED_TARGET GLOBAL md4c)
judge_find_library(unistring uninorm.h)

judge_feature(formats
  NEEDS PkgConfig::archive=libarchive-dev PkgConfig::yaml=libyaml-cpp-dev PkgConfig::pugixml=libpugixml-dev
    PkgConfig::markdown=libmd4c-dev
    PkgConfig::zlib=zlib1g-dev found::unistring=libunistring-dev
  MAIN
    archive.cpp
    case_folder.cpp
    case_names.cpp
    companion.cpp
    kit_draft.cpp
    names.cpp
    package.cpp
    package_cases.cpp
    package_scores.cpp
    package_submissions.cpp
    package_validator.cpp
    polygon.cpp
    source.cpp
    tar_check.cpp
    statement.cpp
    time_limit.cpp
    writer.cpp
    yaml.cpp
  RARE
    export.cpp
    export_data.cpp
    export_programs.cpp
)
