find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)

option(JUDGE_FEATURES "Build every feature whose libraries are installed; OFF builds the small judge alone" ON)

# Outside the core and the platform little time is spent, and -O1 shortens the first build by a third.
set(JUDGE_LIGHT_OPTIMISATION $<$<CONFIG:Release>:-O1>)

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
