pkg_check_modules(nettle REQUIRED IMPORTED_TARGET GLOBAL nettle)
pkg_check_modules(seccomp REQUIRED libseccomp)
find_path(JUDGE_UTF8_INCLUDE utf8.h PATH_SUFFIXES utf8cpp REQUIRED)
target_include_directories(judge_dependencies SYSTEM INTERFACE ${JUDGE_UTF8_INCLUDE})
target_link_libraries(judge_dependencies INTERFACE PkgConfig::nettle)

judge_sources(hot
  support/json.cpp
  support/text.cpp
  support/text_decoder.cpp
)
judge_sources(main
  sandbox/protocol.cpp
  sandbox/sandbox.cpp
  sandbox/ulimits.cpp
  settings/language.cpp
  settings/settings.cpp
  support/cache.cpp
  support/decimal.cpp
  support/error.cpp
  support/fd.cpp
  support/files.cpp
  support/folder.cpp
  support/hash.cpp
  support/interrupt.cpp
  support/parallel.cpp
  support/shard.cpp
  support/spawn.cpp
  toolchain/build.cpp
  toolchain/denials.cpp
  toolchain/dependencies.cpp
  toolchain/dialect.cpp
  toolchain/jvm.cpp
  toolchain/lean_header.cpp
  toolchain/modules.cpp
  toolchain/preamble.cpp
  toolchain/precompiled.cpp
  toolchain/program.cpp
  toolchain/recipe.cpp
  toolchain/requests.cpp
  toolchain/scripted.cpp
  toolchain/submission.cpp
  toolchain/tokens.cpp
  toolchain/toolchain.cpp
  toolchain/warm_up.cpp
)

# Static, so that it starts fast and a child's peak memory does not begin at the size of shared libraries.
add_executable(judge_warden
  sandbox/protocol.cpp
  sandbox/warden/file_exchange.cpp
  sandbox/warden/file_rules.cpp
  sandbox/warden/launcher.cpp
  sandbox/warden/main.cpp
  sandbox/warden/streams.cpp
  sandbox/warden/supervisor.cpp
  sandbox/warden/syscall_filter.cpp
  sandbox/warden/usage.cpp
  support/error.cpp
  support/fd.cpp
)
target_include_directories(judge_warden PRIVATE ${PROJECT_SOURCE_DIR}/judge ${seccomp_INCLUDE_DIRS})
target_link_directories(judge_warden PRIVATE ${seccomp_STATIC_LIBRARY_DIRS})
target_link_libraries(judge_warden PRIVATE -static ${seccomp_STATIC_LIBRARIES})
set_target_properties(judge_warden PROPERTIES
  OUTPUT_NAME warden RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/libexec/judge)
