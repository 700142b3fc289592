# Every folder here is an optional feature, except for essential/.

# Adds a feature's definitions to the generated header; see cli/config.hpp.in.
function(judge_describe_feature name is_built advice end_of_row)
  string(TOUPPER ${name} upper)
  string(SUBSTRING ${upper} 0 1 initial)
  string(SUBSTRING ${name} 1 -1 rest)
  set_property(GLOBAL APPEND_STRING PROPERTY judge_feature_definitions "
constexpr bool kHas${initial}${rest} = ${is_built};
constexpr const char* kHowToGet${initial}${rest} = \"${advice}\";
#define JUDGE_NEEDS_${upper}(make) ${end_of_row}
")
endfunction()

# judge_feature(NAME UNIT [USES FEATURE...] [NEEDS TARGET=PACKAGE...] [HOT FILE...]) adds the current folder's sources
# to a unit, and makes the target judge_NAME as a sign that the feature is built. If a target that it or a feature
# beneath it needs is missing, it leaves the feature out and says what to install.
function(judge_feature name unit)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "USES;NEEDS;HOT")
  set(missing "")
  foreach(used ${arg_USES})
    get_property(theirs GLOBAL PROPERTY judge_missing_${used})
    list(APPEND missing ${theirs})
  endforeach()
  foreach(need ${arg_NEEDS})
    string(REGEX MATCH "^(.*)=(.*)$" need ${need})
    list(APPEND libraries ${CMAKE_MATCH_1})
    if(NOT TARGET ${CMAKE_MATCH_1})
      list(APPEND missing ${CMAKE_MATCH_2})
    endif()
  endforeach()
  list(REMOVE_DUPLICATES missing)
  set_property(GLOBAL PROPERTY judge_missing_${name} ${missing})
  list(JOIN missing " " packages)

  if(JUDGE_FEATURES AND NOT missing)
    add_library(judge_${name} INTERFACE)
    target_link_libraries(judge_dependencies INTERFACE ${libraries})
    judge_sources(${unit} HOT ${arg_HOT})
    judge_describe_feature(${name} true "" "make")
    return()
  endif()
  set(advice "build again in a new folder")
  if(missing)
    set(advice "install ${packages}, then ${advice}")
  endif()
  if(JUDGE_FEATURES)
    message(NOTICE "The feature ${name} is left out: ${advice}.")
  else()
    string(APPEND advice " without -DJUDGE_FEATURES=OFF")
  endif()
  judge_describe_feature(${name} false "${advice}" "nullptr, \"${advice}\"")
endfunction()

# judge_find_library(NAME HEADER) makes the target found::NAME, for a library that has no pkg-config file.
function(judge_find_library name header)
  find_library(JUDGE_${name}_LIBRARY ${name})
  find_path(JUDGE_${name}_INCLUDE ${header})
  if(JUDGE_${name}_LIBRARY AND JUDGE_${name}_INCLUDE)
    add_library(found::${name} UNKNOWN IMPORTED GLOBAL)
    set_target_properties(found::${name} PROPERTIES
      IMPORTED_LOCATION ${JUDGE_${name}_LIBRARY} INTERFACE_INCLUDE_DIRECTORIES ${JUDGE_${name}_INCLUDE})
  endif()
endfunction()

# Each comes after those that it uses.
foreach(feature essential history explain stress formats practice classroom web terminal)
  add_subdirectory(${feature})
endforeach()
