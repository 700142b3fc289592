# shellcheck shell=bash disable=SC2034
# Every system package that the project uses, by its name on Debian and Ubuntu.
# Of 'A|B', the first that the release has is installed. PACKAGE:COMMAND is not installed if that command is already
# there, from wherever.

# The small judge needs all of these.
build_packages=(
    g++ make cmake:cmake 'pkg-config|pkgconf:pkg-config' libfmt-dev nlohmann-json3-dev libcli11-dev libseccomp-dev
    nettle-dev libgmp-dev libutfcpp-dev
)
# Without one of these, the build leaves a feature out. Without gold, submissions only link more slowly.
feature_packages=(
    binutils-gold:ld.gold libarchive-dev zlib1g-dev libyaml-cpp-dev libpugixml-dev libunistring-dev libcsv-dev
    libsqlite3-dev libcpp-httplib-dev libmd4c-dev libmd4c-html0-dev libjs-codemirror libjs-katex fonts-katex
)
# The kit has references in Python and Java.
test_packages=(libgtest-dev python3 default-jdk-headless:javac dpkg-dev file:file man-db:man zip:zip git:git)
# Without one of these, the tests of a language, of the schemas or in the browser are skipped. An ordinary user's
# Chromium needs its sandbox package where user namespaces are not allowed, as in a chroot.
skippable_packages=(
    pypy3:pypy3 rustc:rustc golang-go:go nodejs:node
    python3-jsonschema python3-selenium chromium:chromium chromium-driver:chromedriver chromium-sandbox
)
# Ubuntu 22.04 keeps the sanitizers' headers with Clang's own.
lint_packages=(
    git:git python3 clang-format clang-tidy 'libclang-rt-dev|libclang-common-14-dev' flake8 mypy shellcheck eslint
)
compile_alone_packages=(python3 libgtest-dev clang-19 libclang-rt-19-dev)
libcxx_package=libc++-19-dev
bench_packages=(python3 'libhyperscan-dev|libvectorscan-dev' libdivsufsort-dev)

# Nothing is installed that would bring one of these. Ubuntu's Chromium is a stub that fetches a snap.
unwanted_packages=(snapd chromium-browser chromium-chromedriver)
