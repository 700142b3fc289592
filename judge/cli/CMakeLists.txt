get_property(feature_definitions GLOBAL PROPERTY judge_feature_definitions)
configure_file(config.hpp.in config.hpp @ONLY)

judge_sources(main
  commands/cache.cpp
  commands/cases.cpp
  commands/doctor.cpp
  commands/list.cpp
  commands/run.cpp
  commands/show.cpp
  commands/submit.cpp
  commands/verify.cpp
  context.cpp
  flag_groups.cpp
  options.cpp
  precompile.cpp
)
judge_sources(rare commands/completion.cpp commands/manual.cpp command_table.cpp)

# judge_commands(FEATURE UNIT FILE...) adds a feature's commands, if the feature is built.
function(judge_commands feature unit)
  if(TARGET judge_${feature})
    list(TRANSFORM ARGN PREPEND ${feature}/)
    judge_sources(${unit} ${ARGN})
  endif()
endfunction()

judge_commands(history main history.cpp)
judge_commands(explain main explain.cpp mistakes.cpp shape_checker.cpp)
judge_commands(stress rare stress.cpp)
judge_commands(formats main formats.cpp)
judge_commands(formats rare export.cpp)
judge_commands(practice main case.cpp start.cpp submit.cpp)
judge_commands(classroom rare grade.cpp gradebook_output.cpp handout.cpp merge.cpp)
judge_commands(web rare listen.cpp serve.cpp)
judge_commands(terminal main terminal.cpp)

# Both programs have the same main function, and differ in their tables of commands.
add_library(judge_parser OBJECT main.cpp)
target_link_libraries(judge_parser PRIVATE judge_dependencies CLI11::CLI11)

add_library(judge_everyday_table OBJECT command_table.cpp hand_over.cpp)
target_link_libraries(judge_everyday_table PRIVATE judge_dependencies)
target_compile_definitions(judge_everyday_table PRIVATE JUDGE_EVERYDAY_PROGRAM)

foreach(target judge_parser judge_everyday_table)
  target_compile_options(${target} PRIVATE ${JUDGE_LIGHT_OPTIMISATION})
endforeach()

add_executable(judge-everyday)
target_link_libraries(judge-everyday PRIVATE judge_parser judge_everyday_table judge_library)
set_target_properties(judge-everyday PROPERTIES OUTPUT_NAME judge)
add_dependencies(judge-everyday judge_warden)

add_executable(judge-all)
target_link_libraries(judge-all PRIVATE judge_parser judge_rare_library)
set_target_properties(judge-all PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/libexec)

add_custom_target(judge)
add_dependencies(judge judge-everyday judge-all)
