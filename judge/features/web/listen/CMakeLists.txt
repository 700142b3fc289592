pkg_check_modules(httplib REQUIRED IMPORTED_TARGET cpp-httplib)
# From 0.12 the header's thread pool calls OpenSSL, which the library's pkg-config file names only for static linking.
pkg_check_modules(crypto IMPORTED_TARGET GLOBAL libcrypto)
judge_library(listen judge_import judge_starter PkgConfig::httplib $<TARGET_NAME_IF_EXISTS:PkgConfig::crypto>)
