pkg_check_modules(httplib REQUIRED IMPORTED_TARGET cpp-httplib)
pkg_check_modules(md4c REQUIRED IMPORTED_TARGET md4c-html md4c)
set(JUDGE_CODEMIRROR /usr/share/javascript/codemirror CACHE PATH "The folder of CodeMirror 5, with lib/codemirror.js")

judge_library(serve judge_report judge_explain judge_history judge_starter)
target_link_libraries(judge_serve PRIVATE PkgConfig::httplib PkgConfig::md4c $<TARGET_NAME_IF_EXISTS:PkgConfig::crypto>)
target_compile_definitions(judge_serve PRIVATE JUDGE_CODEMIRROR="${JUDGE_CODEMIRROR}")
