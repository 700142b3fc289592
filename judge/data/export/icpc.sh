#!/bin/sh
# Calls an ICPC output validator and leaves the score.txt that the legacy format wants for every accepted case. Under the
# later formats a validator may write score_multiplier.txt instead, or nothing for full points.
# shellcheck disable=SC2034  # the command that replaces the mark below uses these
here=$(dirname "$0") input=$1 answer=$2 feedback=$3
score=$3/score.txt multiplier=$3/score_multiplier.txt
shift 3
# A scored case's flags start with what it is worth, and with what the program's scores are out of.
worth=0 full=0
case ${1-} in worth=*) worth=${1#worth=} full=${2#full=} && shift 2 ;; esac

@RUN@
code=$?
[ "$code" = 42 ] || exit "$code"

if [ -f "$multiplier" ]; then
    given=$(cat "$multiplier") full=1
    rm "$multiplier"
elif [ -f "$score" ]; then
    given=$(cat "$score")
else
    given=1 full=1
fi
awk -v given="$given" -v full="$full" -v worth="$worth" 'BEGIN {
    if (given !~ /[0-9]/) exit 1
    if (given + 0 == 0 || worth == 0) full = 1
    if (full == 0) exit 1
    printf "%.9f\n", worth * given / full
}' > "$score" || exit 1
exit 42
