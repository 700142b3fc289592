# The table of subcommands has one row for each file in commands/.
file(GLOB commands CONFIGURE_DEPENDS commands/*.cpp)
foreach(file ${commands})
  get_filename_component(name ${file} NAME_WE)
  string(APPEND declarations "Subcommand ${name}_command();\n")
  string(APPEND rows "${name}_command(), ")
endforeach()
file(CONFIGURE OUTPUT table.cpp @ONLY CONTENT [[
#include "cli/subcommand.hpp"
namespace judge {
@declarations@
std::vector<Subcommand> subcommands() { return {@rows@}; }
}
]])

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(judge ${sources} ${commands} ${CMAKE_CURRENT_BINARY_DIR}/table.cpp)
get_property(libraries GLOBAL PROPERTY judge_libraries)
target_link_libraries(judge PRIVATE ${libraries} CLI11::CLI11)
target_compile_definitions(judge PRIVATE JUDGE_VERSION="${PROJECT_VERSION}")
target_link_options(judge PRIVATE -Wl,--as-needed)
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
