# shellcheck shell=bash
# What the scripts share: installing packages and building. All that these print goes to stderr.

root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../.." && pwd)
# shellcheck source=scripts/lib/packages.sh
source "$root/scripts/lib/packages.sh"

fail() {
    echo "$*" >&2
    exit 3
}

has() { command -v "$1" >/dev/null; }

# install_packages PACKAGE[:COMMAND]...
install_packages() {
    local entry missing=() as_root=()
    if ! has apt-get || ! has dpkg-query; then
        # What is installed cannot be told here. Should the build fail, this is shown.
        advice="This system has no apt. Install its own versions of these Debian packages, then try again: ${*%%:*}"
        return
    fi
    for entry in "$@"; do
        if [[ $entry == *:* ]] && has "${entry#*:}"; then continue; fi
        [[ $(dpkg-query -W -f '${db:Status-Status} ' "${entry%%:*}" 2>/dev/null) =~ (^| )installed ]] ||
            missing+=("${entry%%:*}")
    done
    ((${#missing[@]} > 0)) || return 0
    echo "Installing missing packages: ${missing[*]}" >&2
    if ((EUID != 0)); then
        has sudo || fail "There is no sudo here. As root, run: apt-get install ${missing[*]}"
        as_root=(sudo)
    fi
    # One unreachable source fails the update, though the others may have all that is needed.
    "${as_root[@]}" apt-get update -qq </dev/null >&2 || true
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
        -o DPkg::Lock::Timeout=300 "${missing[@]}" </dev/null >&2 || fail "Could not install: ${missing[*]}"
}

# configure [CMAKE OPTION]...
configure() {
    has cmake || fail "${advice:-cmake is missing.}"
    cmake -S "$root" -B "$root/build" --log-level=WARNING "$@" </dev/null >&2 ||
        fail "${advice:-Could not configure the build.}"
}

# build TARGET [CMAKE OPTION]...: one build at a time, so that two scripts may start together.
build() {
    mkdir -p "$root/build" || fail "Cannot write to $root/build."
    (
        flock 9
        touch "$root/build/.started"
        configure "${@:2}"
        cmake --build "$root/build" --target "$1" --parallel "$(($(nproc) < 8 ? $(nproc) : 8))" </dev/null >&2 ||
            fail "The build failed."
        mv "$root/build/.started" "$root/build/.built"
    ) 9>"$root/build/.lock" || exit 3
}

# Asking the build tool would take a few tenths of a second.
build_judge_if_stale() {
    if [[ -x $root/build/bin/judge && -x $root/build/libexec/judge/warden && -e $root/build/.built ]] &&
        [[ -z $(find "$root/CMakeLists.txt" "$root/judge" -path "$root/judge/tests" -prune -o \
            -cnewer "$root/build/.built" -print -quit) ]]; then
        return
    fi
    install_packages "${build_packages[@]}"
    build judge
}
