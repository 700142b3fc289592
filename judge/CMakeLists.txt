find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)

option(JUDGE_FEATURES "Build every feature whose libraries are installed; OFF builds the small judge alone" ON)

# What every source is compiled and linked with. A program loads only the shared libraries that it calls.
add_library(judge_dependencies INTERFACE)
target_include_directories(judge_dependencies INTERFACE ${PROJECT_SOURCE_DIR}/judge ${PROJECT_BINARY_DIR}/judge)
target_link_libraries(judge_dependencies INTERFACE fmt::fmt nlohmann_json::nlohmann_json Threads::Threads)
target_link_options(judge_dependencies INTERFACE -Wl,--as-needed)

# A new user waits for the first build, and one large unit compiles in about half the time of its parts. So the sources
# are gathered into three units, whatever their layers. scripts/dev/lint checks the layers, as the small judge's build does.
#
#   first, second   have about half of the code each, so that two cores finish together. This code mostly waits for
#                   child processes and files, so it gets -Og, which takes two thirds as long to compile as -O1.
#   hot             has the code that reads large inputs and outputs byte by byte. It is fully optimised.
set(JUDGE_LIGHT_OPTIMISATION $<$<CONFIG:Release>:-Og>)
foreach(unit first second hot)
  add_library(judge_${unit}_unit OBJECT)
  target_link_libraries(judge_${unit}_unit PRIVATE judge_dependencies)
  if(NOT unit STREQUAL hot)
    target_compile_options(judge_${unit}_unit PRIVATE ${JUDGE_LIGHT_OPTIMISATION})
  endif()
endforeach()

# judge_sources(UNIT [HOT FILE...] [EXCEPT REGEX]) adds every source beneath the current folder to a unit. The files
# after HOT go to the hot unit instead, and those whose paths match REGEX are left out.
function(judge_sources unit)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "EXCEPT" "HOT")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
  if(arg_EXCEPT)
    list(FILTER sources EXCLUDE REGEX ${arg_EXCEPT})
  endif()
  list(REMOVE_ITEM sources ${arg_HOT})
  target_sources(judge_${unit}_unit PRIVATE ${sources})
  target_sources(judge_hot_unit PRIVATE ${arg_HOT})
endfunction()

# Where two units have the same instance of a template, the linker keeps the first, so the optimised unit comes first.
add_library(judge_library STATIC
  $<TARGET_OBJECTS:judge_hot_unit> $<TARGET_OBJECTS:judge_first_unit> $<TARGET_OBJECTS:judge_second_unit>)
target_link_libraries(judge_library PUBLIC judge_dependencies)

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
