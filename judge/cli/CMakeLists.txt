get_property(feature_definitions GLOBAL PROPERTY judge_feature_definitions)
configure_file(config.hpp.in config.hpp @ONLY)

judge_sources(second EXCEPT "^main\\.cpp$")

# main.cpp has a target of its own, so that it compiles beside the library and not after it.
add_library(judge_main OBJECT main.cpp)
target_link_libraries(judge_main PRIVATE judge_dependencies CLI11::CLI11)
target_compile_options(judge_main PRIVATE ${JUDGE_LIGHT_OPTIMISATION})

add_executable(judge)
target_link_libraries(judge PRIVATE judge_main judge_library)
add_dependencies(judge judge_warden)
