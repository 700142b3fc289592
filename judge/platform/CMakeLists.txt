pkg_check_modules(nettle REQUIRED IMPORTED_TARGET GLOBAL nettle)
pkg_check_modules(seccomp REQUIRED libseccomp)
find_path(JUDGE_UTF8_INCLUDE utf8.h PATH_SUFFIXES utf8cpp REQUIRED)
target_include_directories(judge_dependencies SYSTEM INTERFACE ${JUDGE_UTF8_INCLUDE})
target_link_libraries(judge_dependencies INTERFACE PkgConfig::nettle)

judge_sources(first HOT support/json.cpp support/text.cpp support/text_decoder.cpp EXCEPT "^sandbox/warden/")

# Static, so that it starts fast and a child's peak memory does not begin at the size of shared libraries.
file(GLOB warden_sources CONFIGURE_DEPENDS sandbox/warden/*.cpp)
add_executable(judge_warden sandbox/protocol.cpp ${warden_sources} support/error.cpp support/fd.cpp)
target_include_directories(judge_warden PRIVATE ${PROJECT_SOURCE_DIR}/judge ${seccomp_INCLUDE_DIRS})
target_link_directories(judge_warden PRIVATE ${seccomp_STATIC_LIBRARY_DIRS})
target_link_libraries(judge_warden PRIVATE -static ${seccomp_STATIC_LIBRARIES})
set_target_properties(judge_warden PROPERTIES
  OUTPUT_NAME warden RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/libexec/judge)
