# shellcheck shell=bash disable=SC2034
# Every system package that the project uses, by its name on Debian and Ubuntu.
# PACKAGE:COMMAND is not installed if that command is already there, from wherever.

build_packages=(
    g++ make cmake:cmake pkg-config:pkg-config libfmt-dev nlohmann-json3-dev libcli11-dev libseccomp-dev nettle-dev
    libarchive-dev libyaml-cpp-dev libxml2-dev libunistring-dev libcsv-dev
    libsqlite3-dev libcpp-httplib-dev libmd4c-dev libmd4c-html0-dev libjs-codemirror
)
test_packages=(
    libgtest-dev python3 pypy3:pypy3 default-jdk-headless:javac rustc:rustc golang-go:go nodejs:node
    python3-jsonschema python3-selenium chromium:chromium chromium-driver:chromedriver
    dpkg-dev file:file man-db:man zip:zip git:git
)
lint_packages=(git:git python3 clang-format clang-tidy libclang-rt-dev flake8 mypy shellcheck eslint)
bench_packages=(python3 libhyperscan-dev libdivsufsort-dev)
