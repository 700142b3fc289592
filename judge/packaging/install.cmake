# The rules for `cmake --install` and `cpack`. The folders are fixed beneath the prefix, because the program finds its
# files from its own place, so an installation can be moved.

set(enterable OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS ${enterable})

# The program writes its man page from its table of commands, so the two cannot differ. The page goes straight to its
# place: `sudo cmake --install` must not leave root's files in the build folder.
install(DIRECTORY DESTINATION share/man/man1)
install(CODE [[
  set(page "${CMAKE_INSTALL_PREFIX}/share/man/man1/judge.1")
  message(STATUS "Installing: $ENV{DESTDIR}${page}")
  execute_process(COMMAND "$<TARGET_FILE:judge>" manual OUTPUT_FILE "$ENV{DESTDIR}${page}" COMMAND_ERROR_IS_FATAL ANY)
  file(CHMOD "$ENV{DESTDIR}${page}" PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
  list(APPEND CMAKE_INSTALL_MANIFEST_FILES "${page}")
]])

install(PROGRAMS scripts/slurm-submit DESTINATION bin RENAME judge-slurm)
install(TARGETS judge DESTINATION bin)
install(TARGETS judge_warden judge_warden_library DESTINATION libexec/judge)
install(DIRECTORY problems solutions testdata judge/data DESTINATION share/judge
  PATTERN __pycache__ EXCLUDE PATTERN ".*" EXCLUDE)
install(FILES README.md DESTINATION share/doc/judge)
install(DIRECTORY docs DESTINATION share/doc/judge)

install(FILES judge/data/completion/judge.bash DESTINATION share/bash-completion/completions RENAME judge)
install(FILES judge/data/completion/judge.fish DESTINATION share/fish/vendor_completions.d)
# Debian's zsh searches the first of these beneath /usr, and the second beneath /usr/local.
foreach(folder vendor-completions site-functions)
  install(FILES judge/data/completion/judge.zsh DESTINATION share/zsh/${folder} RENAME _judge)
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_SOURCE_GENERATOR "")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS ${enterable})
set(CPACK_PACKAGE_CONTACT "The judge's maintainers <root@localhost>" CACHE STRING "The package's Maintainer field")
set(CPACK_PACKAGE_DESCRIPTION "Compiles a program, runs it in a sandbox on each case of a problem, and explains
why it failed. Grades whole classes, and comes with a track of string-matching
problems and a practice page.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
# dpkg-shlibdeps adds the libraries. The shipped problems' generators and references need g++ and python3, and the
# practice page needs CodeMirror.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "g++, python3, libjs-codemirror")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "binutils-gold, libjs-katex, fonts-katex")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "default-jdk-headless, pypy3, rustc, golang-go, nodejs, bash-completion, slurm-client")
include(CPack)
