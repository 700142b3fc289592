# shellcheck shell=bash
# What the scripts share: installing packages and building. All that these print goes to stderr.

root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../.." && pwd)
# shellcheck source=scripts/lib/packages.sh
source "$root/scripts/lib/packages.sh"

fail() {
    echo "$*" >&2
    exit 3
}

setup_log=$root/build/setup.log

# logged COMMAND...: runs a command with its output in the log. If the command fails, its output is shown too.
logged() {
    local earlier status=0
    # If the checkout is read-only there can be no log, and everything is shown.
    if ! { mkdir -p "${setup_log%/*}" && : >>"$setup_log"; } 2>/dev/null; then
        "$@" </dev/null >&2
        return
    fi
    earlier=$(wc -l <"$setup_log")
    "$@" </dev/null >>"$setup_log" 2>&1 || status=$?
    if ((status == 0)); then
        tail -n "+$((earlier + 1))" "$setup_log" | grep '^The feature .* is left out' >&2 || true
    else
        tail -n "+$((earlier + 1))" "$setup_log" >&2
    fi
    return "$status"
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
    if (($(id -u) == 0)); then logged "$@"; else logged sudo "$@"; fi
}

apt_install() {
    (($# > 0)) || return 0
    echo "Installing missing packages, which can take a few minutes: $*" >&2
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
    echo "Some packages are missing. Updating apt's lists." >&2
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
    logged cmake -S "$root" -B "$root/build" --log-level=WARNING "$@" ||
        fail "${advice:-Could not configure the build.}"
}

# announce_build TARGET JOBS [CMAKE OPTION]...: says what is about to be built, and how long that usually takes.
announce_build() {
    local what="the judge" cpu_seconds=120 product=bin/judge
    [[ $1 == judge ]] || what="the judge and its tests" cpu_seconds=160 product=bin/core_test
    if [[ -e $root/build/$product ]]; then
        echo "Bringing $what up to date. The log is $setup_log." >&2
    elif [[ $* == *JUDGE_FEATURES=OFF* ]]; then
        echo "Building the small judge. The log is $setup_log." >&2
    else
        local seconds=$((cpu_seconds / $2))
        ((seconds > 60)) || seconds=60 # the longest unit, which more cores do not shorten
        echo "Building $what, which takes about $seconds seconds. The log is $setup_log." >&2
    fi
}

# build TARGET [CMAKE OPTION]...: one build at a time, so that two scripts may start together.
build() {
    local jobs=$(($(nproc) < 8 ? $(nproc) : 8))
    mkdir -p "$root/build" || fail "Cannot write to $root/build."
    (
        if ! flock --nonblock 9; then
            echo "Waiting for another build in $root/build to end." >&2
            flock 9
        fi
        touch "$root/build/.started"
        announce_build "$1" "$jobs" "${@:2}"
        configure "${@:2}"
        logged cmake --build "$root/build" --target "$1" --parallel "$jobs" || fail "The build failed."
        mv "$root/build/.started" "$root/build/.built"
    ) 9>"$root/build/.lock" || exit 3
}

# Asking the build tool would take a few tenths of a second.
judge_is_stale() {
    [[ ! -x $root/build/bin/judge || ! -x $root/build/libexec/judge/warden || ! -e $root/build/.built ]] ||
        [[ -n $(find "$root/CMakeLists.txt" "$root/judge" -path "$root/judge/tests" -prune -o \
            -cnewer "$root/build/.built" -print -quit) ]]
}

build_judge_if_stale() {
    judge_is_stale || return 0
    install_packages "${build_packages[@]}" --optional "${feature_packages[@]}"
    build judge
}

# list_skipped LOG: one line for each reason for which CTest's log has skipped tests, such as a missing language.
# GoogleTest gives the reason before the name, and every other test prints "Skipped test NAME: REASON".
list_skipped() {
    awk '
        function add(name, why) {
            if (!count[why]++) reasons[++kinds] = why
            names[why] = name
        }
        previous ~ /: Skipped$/ { reason = $0 }
        /^\[  SKIPPED \] .* ms\)$/ { sub(/,$/, "", $4); add($4, reason) }
        sub(/^Skipped test /, "") { colon = index($0, ": "); add(substr($0, 1, colon - 1), substr($0, colon + 2)) }
        { previous = $0 }
        END {
            if (!kinds) print "No test was skipped."
            for (i = 1; i <= kinds; ++i) {
                why = reasons[i]
                print "Skipped " (count[why] > 1 ? count[why] " tests" : names[why]) ": " why
            }
        }
    ' "$1" >&2
}
