find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)

option(JUDGE_FEATURES "Build every feature whose libraries are installed; OFF builds the small judge alone" ON)

# Outside the core and the platform little time is spent, and -O1 shortens the first build by a third.
set(JUDGE_LIGHT_OPTIMISATION $<$<CONFIG:Release>:-O1>)
# The parser of the command line and the page's server wait for people, so they need hardly any optimisation.
set(JUDGE_LEAST_OPTIMISATION $<$<CONFIG:Release>:-Og>)

# judge_library(NAME BASE FILE...) makes the library NAME, which uses the library BASE. Where libraries are merged, the
# files are compiled as part of BASE, and NAME is another name for it. Sets `library` to the target that has the files.
function(judge_library name base)
  if(JUDGE_MERGE_LIBRARIES)
    target_sources(${base} PRIVATE ${ARGN})
    add_library(${name} ALIAS ${base})
    set(library ${base} PARENT_SCOPE)
  else()
    add_library(${name} STATIC ${ARGN})
    target_link_libraries(${name} PUBLIC ${base})
    set(library ${name} PARENT_SCOPE)
  endif()
endfunction()

add_subdirectory(platform)
add_subdirectory(core)
add_subdirectory(features)
add_subdirectory(cli)

# The build folder has the layout of an installation, so the program finds its files in one way.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/judge)
foreach(folder problems solutions testdata judge/data)
  get_filename_component(name ${folder} NAME)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${PROJECT_BINARY_DIR}/share/judge/${name} SYMBOLIC)
endforeach()
