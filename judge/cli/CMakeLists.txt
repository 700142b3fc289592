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
add_library(judge_cli OBJECT ${sources} ${commands} ${CMAKE_CURRENT_BINARY_DIR}/table.cpp)
get_property(libraries GLOBAL PROPERTY judge_libraries)
target_link_libraries(judge_cli PUBLIC ${libraries} CLI11::CLI11)
target_compile_definitions(judge_cli PRIVATE JUDGE_VERSION="${PROJECT_VERSION}")
target_compile_options(judge_cli PUBLIC ${JUDGE_LIGHT_OPTIMISATION})
target_link_options(judge_cli PUBLIC -Wl,--as-needed)
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# See web/web.hpp.
add_executable(judge web/hand_over.cpp)
add_executable(judge_web web/serve.cpp web/listen.cpp)
set_target_properties(judge_web PROPERTIES OUTPUT_NAME judge-web RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/libexec)
target_link_libraries(judge PRIVATE judge_cli)
target_link_libraries(judge_web PRIVATE judge_cli)
add_dependencies(judge judge_web)
