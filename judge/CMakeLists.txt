find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(nettle REQUIRED IMPORTED_TARGET nettle)
pkg_check_modules(seccomp REQUIRED libseccomp)

# The core: the whole path from a submission to its verdict. It links no feature and none of their libraries.
file(GLOB core_sources CONFIGURE_DEPENDS
  support/*.cpp sandbox/*.cpp problem/*.cpp checker/*.cpp compiler/*.cpp grader/*.cpp)
add_library(judge_core STATIC ${core_sources})
target_include_directories(judge_core PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(judge_core PUBLIC fmt::fmt nlohmann_json::nlohmann_json Threads::Threads PRIVATE PkgConfig::nettle)

# Static, so that it starts fast and a child's peak memory does not begin at the size of shared libraries.
file(GLOB warden_sources CONFIGURE_DEPENDS sandbox/warden/*.cpp)
add_executable(judge_warden ${warden_sources} sandbox/protocol.cpp support/error.cpp support/fd.cpp)
target_include_directories(judge_warden PRIVATE ${CMAKE_CURRENT_SOURCE_DIR} ${seccomp_INCLUDE_DIRS})
target_link_directories(judge_warden PRIVATE ${seccomp_STATIC_LIBRARY_DIRS})
target_link_libraries(judge_warden PRIVATE -static ${seccomp_STATIC_LIBRARIES})
set_target_properties(judge_warden PROPERTIES
  OUTPUT_NAME warden RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/libexec/judge)
add_dependencies(judge_core judge_warden)

# Outside the core little time is spent, and -O1 shortens the first build by a third.
set(JUDGE_LIGHT_OPTIMISATION $<$<CONFIG:Release>:-O1>)

# judge_library(NAME [LIBRARIES...]) makes the library judge_NAME from the current folder.
function(judge_library name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_library(judge_${name} STATIC ${sources})
  target_link_libraries(judge_${name} PUBLIC judge_core ${ARGN})
  target_compile_options(judge_${name} PRIVATE ${JUDGE_LIGHT_OPTIMISATION})
  set_property(GLOBAL APPEND PROPERTY judge_libraries judge_${name})
endfunction()

# Every other folder with a CMakeLists.txt is built on the core. The command line comes last, as it uses them all.
file(GLOB lists CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */CMakeLists.txt)
list(FILTER lists EXCLUDE REGEX "^(cli|tests)/")
foreach(list ${lists})
  get_filename_component(folder ${list} DIRECTORY)
  add_subdirectory(${folder})
endforeach()
add_subdirectory(cli)

# The build folder has the layout of an installation, so the program finds its files in one way.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/judge)
foreach(folder problems solutions testdata judge/data)
  get_filename_component(name ${folder} NAME)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${PROJECT_BINARY_DIR}/share/judge/${name} SYMBOLIC)
endforeach()
