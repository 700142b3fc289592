pkg_check_modules(httplib QUIET IMPORTED_TARGET GLOBAL cpp-httplib)
pkg_check_modules(md4c QUIET IMPORTED_TARGET GLOBAL md4c-html md4c)
pkg_check_modules(crypto QUIET IMPORTED_TARGET GLOBAL libcrypto)
set(JUDGE_CODEMIRROR /usr/share/javascript/codemirror CACHE PATH "The folder of CodeMirror 5, with lib/codemirror.js")
set(JUDGE_KATEX /usr/share/javascript/katex CACHE PATH "The folder of KaTeX, with katex.min.js")

judge_feature(web first USES explain formats history practice
  NEEDS PkgConfig::httplib=libcpp-httplib-dev PkgConfig::md4c=libmd4c-html0-dev)
if(TARGET judge_web)
  target_compile_definitions(judge_first_unit PRIVATE
    JUDGE_CODEMIRROR="${JUDGE_CODEMIRROR}" JUDGE_KATEX="${JUDGE_KATEX}")
  # cpp-httplib's header calls OpenSSL, which its pkg-config file names only for static linking.
  target_link_libraries(judge_dependencies INTERFACE $<TARGET_NAME_IF_EXISTS:PkgConfig::crypto>)
endif()
