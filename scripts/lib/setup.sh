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

# The names in an entry of packages.sh, one to a line.
names_in() { tr '|' '\n' <<<"${1%%:*}"; }

is_installed() {
    local name
    if [[ $1 == *:* ]] && has "${1#*:}"; then return; fi
    for name in $(names_in "$1"); do
        if [[ $(dpkg-query -W -f '${db:Status-Status} ' "$name" 2>/dev/null) =~ (^| )installed ]]; then return; fi
    done
    return 1
}

# can_install NAME...: whether apt could, with nothing removed and nothing unwanted. Needs no root.
can_install() {
    local plan name
    plan=$(apt-get install --simulate --no-install-recommends --no-remove "$@" </dev/null 2>/dev/null) || return
    for name in "${unwanted_packages[@]}"; do
        [[ $'\n'$plan != *$'\n'"Inst $name "* ]] || return
    done
}

# choose_packages ENTRY...: sets `chosen` to a name for each entry that apt can install, and `lacking` to the others.
choose_packages() {
    local entry name
    chosen=("${@%%[|:]*}") lacking=()
    if (($# == 0)) || can_install "${chosen[@]}"; then return; fi
    chosen=()
    for entry in "$@"; do
        for name in $(names_in "$entry"); do
            if can_install "$name"; then
                chosen+=("$name")
                continue 2
            fi
        done
        lacking+=("${entry%%[|:]*}")
    done
}

as_root() {
    if (($(id -u) == 0)); then "$@"; else sudo "$@"; fi </dev/null >&2
}

apt_install() {
    (($# > 0)) || return 0
    echo "Installing missing packages: $*" >&2
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends --no-remove \
        -o DPkg::Lock::Timeout=300 "$@"
}

go_on_without() { (($# == 0)) || echo "Going on without these, which cannot be installed here: $*" >&2; }

# install_packages ENTRY... [--optional ENTRY...]: fails only for want of an entry that is not optional.
install_packages() {
    local entry is_optional=false required=() optional=() chosen lacking needed
    if ! has apt-get || ! has dpkg-query; then
        # What is installed cannot be told here. Should the build fail, this is shown.
        advice="This system has no apt. Install its own versions of these Debian packages, then try again: ${*%%[|:]*}"
        advice=${advice/ --optional/; and if it has them:}
        return
    fi
    for entry in "$@"; do
        if [[ $entry == --optional ]]; then
            is_optional=true
        elif ! is_installed "$entry"; then
            if $is_optional; then optional+=("$entry"); else required+=("$entry"); fi
        fi
    done
    ((${#required[@]} + ${#optional[@]} > 0)) || return 0

    # What the release lacks is missing at every run, and that is no reason to ask for a password each time.
    if ((${#required[@]} == 0)) && [[ -n $(apt-get indextargets 'Created-By: Packages') ]]; then
        choose_packages "${optional[@]}"
        if ((${#chosen[@]} == 0)); then
            go_on_without "${lacking[@]}"
            return
        fi
    fi
    if (($(id -u) != 0)) && ! has sudo; then
        ((${#required[@]} == 0)) || fail "There is no sudo here. As root, run: apt-get install ${required[*]%%[|:]*}"
        echo "There is no sudo here. Going on without: ${optional[*]%%[|:]*}" >&2
        return
    fi

    # One unreachable source fails the update, though the others may have all that is needed.
    as_root apt-get update -qq || true
    choose_packages "${required[@]}"
    ((${#lacking[@]} == 0)) || fail "Could not install: ${lacking[*]}. This says why: apt-get install -s ${lacking[*]}"
    needed=("${chosen[@]}")
    choose_packages "${optional[@]}"
    apt_install "${needed[@]}" || fail "Could not install: ${needed[*]}"
    apt_install "${chosen[@]}" || lacking+=("${chosen[@]}")
    go_on_without "${lacking[@]}"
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
    install_packages "${build_packages[@]}" --optional "${feature_packages[@]}"
    build judge
    "$root/build/bin/judge" --precompile-wanted-header '' || true # in the background, for the first submission
}

# list_skipped LOG: each skipped test in CTest's log, with its reason. GoogleTest gives the reason before the name, and
# every other test prints "Skipped test NAME: REASON".
list_skipped() {
    awk '
        previous ~ /: Skipped$/ { reason = $0 }
        /^\[  SKIPPED \] .* ms\)$/ { sub(/,$/, "", $4); list = list "\n  " $4 ": " reason; ++count }
        sub(/^Skipped test /, "") { list = list "\n  " $0; ++count }
        { previous = $0 }
        END { print (count ? "Skipped tests: " count list : "No test was skipped.") }
    ' "$1" >&2
}
