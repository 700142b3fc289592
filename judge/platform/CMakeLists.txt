pkg_check_modules(nettle REQUIRED IMPORTED_TARGET GLOBAL nettle)
pkg_check_modules(gmp REQUIRED IMPORTED_TARGET GLOBAL gmp)
pkg_check_modules(seccomp REQUIRED libseccomp)
find_path(JUDGE_UTF8_INCLUDE utf8.h PATH_SUFFIXES utf8cpp REQUIRED)
target_include_directories(judge_dependencies SYSTEM INTERFACE ${JUDGE_UTF8_INCLUDE})
target_link_libraries(judge_dependencies INTERFACE PkgConfig::nettle PkgConfig::gmp)

judge_sources(first HOT support/json.cpp support/text.cpp support/text_decoder.cpp EXCEPT "^sandbox/warden/")

file(GLOB warden_sources CONFIGURE_DEPENDS sandbox/warden/*.cpp)
add_library(judge_warden_code OBJECT sandbox/protocol.cpp ${warden_sources} support/error.cpp support/fd.cpp)
target_include_directories(judge_warden_code PRIVATE ${PROJECT_SOURCE_DIR}/judge ${seccomp_INCLUDE_DIRS})
set_target_properties(judge_warden_code PROPERTIES POSITION_INDEPENDENT_CODE ON)

# The program is static, so that it starts fast and a child's peak memory does not begin at the size of shared libraries.
add_executable(judge_warden)
target_link_directories(judge_warden PRIVATE ${seccomp_STATIC_LIBRARY_DIRS})
target_link_libraries(judge_warden PRIVATE judge_warden_code -static ${seccomp_STATIC_LIBRARIES})

# Python loads this for warm runs; see sandbox/sandbox.hpp.
add_library(judge_warden_library MODULE)
target_link_libraries(judge_warden_library PRIVATE judge_warden_code ${seccomp_LINK_LIBRARIES})
add_dependencies(judge_warden judge_warden_library)

set_target_properties(judge_warden judge_warden_library PROPERTIES OUTPUT_NAME warden PREFIX ""
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/libexec/judge
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/libexec/judge)
