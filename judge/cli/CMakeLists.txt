add_library(judge_cli OBJECT
  command_table.cpp
  commands/cache.cpp
  commands/cases.cpp
  commands/completion.cpp
  commands/doctor.cpp
  commands/list.cpp
  commands/manual.cpp
  commands/run.cpp
  commands/show.cpp
  commands/submit.cpp
  commands/verify.cpp
  context.cpp
  flag_groups.cpp
  main.cpp
  options.cpp
  precompile.cpp
)
get_property(feature_definitions GLOBAL PROPERTY judge_feature_definitions)
configure_file(config.hpp.in config.hpp @ONLY)
target_include_directories(judge_cli PUBLIC ${PROJECT_BINARY_DIR}/judge)
target_link_libraries(judge_cli PUBLIC judge_base CLI11::CLI11)
target_compile_options(judge_cli PRIVATE ${JUDGE_LIGHT_OPTIMISATION})
target_link_options(judge_cli PUBLIC -Wl,--as-needed)
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS ${JUDGE_LEAST_OPTIMISATION})
# This holds the commands back for a moment, so that Make starts with the features, which take longest.
add_dependencies(judge_cli judge_warden)

# judge_commands(FEATURE FILE...) adds a feature's commands, if the feature is built.
function(judge_commands feature)
  if(TARGET judge_${feature})
    list(TRANSFORM ARGN PREPEND ${feature}/)
    target_sources(judge_cli PRIVATE ${ARGN})
    target_link_libraries(judge_cli PUBLIC judge_${feature})
  endif()
endfunction()

judge_commands(history history.cpp)
judge_commands(explain explain.cpp mistakes.cpp shape_checker.cpp)
judge_commands(stress stress.cpp)
judge_commands(formats formats.cpp)
judge_commands(practice case.cpp start.cpp submit.cpp)
judge_commands(classroom grade.cpp gradebook_output.cpp handout.cpp merge.cpp)
judge_commands(web web.cpp)
judge_commands(terminal terminal.cpp)

add_executable(judge)
target_link_libraries(judge PRIVATE judge_cli)

# See web/web.hpp.
if(TARGET judge_web)
  target_sources(judge PRIVATE web/hand_over.cpp)
  add_executable(judge-web web/listen.cpp web/serve.cpp)
  set_target_properties(judge-web PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/libexec)
  target_link_libraries(judge-web PRIVATE judge_cli)
  foreach(program judge judge-web)
    target_compile_options(${program} PRIVATE ${JUDGE_LEAST_OPTIMISATION})
  endforeach()
  add_dependencies(judge judge-web)
endif()
