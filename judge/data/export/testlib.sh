#!/bin/sh
# Calls a program that follows testlib's convention as an ICPC output validator: INPUT ANSWER FEEDBACK_DIR [FLAGS].
# shellcheck disable=SC2034  # the command that replaces the mark below uses these
here=$(dirname "$0") input=$1 answer=$2 output=$3/output
message=$3/judgemessage.txt score=$3/score.txt
shift 3
# A scored case's flags start with what it is worth, and with what the program's scores are out of.
worth='' full=0
case ${1-} in worth=*) worth=${1#worth=} full=${2#full=} && shift 2 ;; esac

@RUN@
code=$?

share=$(awk -v code="$code" -v full="$full" '
    /^partially correct \(/ { given = substr($3, 2) + 0; if (full == 0) full = 100; scored = 1 }
    /^points / && code == 7 { given = $2 + 0; if (given == 0) full = 1; scored = 1 }
    END {
        if (scored && given <= full) print given / full
        else if (!scored && code ~ /^[01248]$/) print (code == 0)
    }' "$message")
[ -n "$share" ] || exit 1
if [ "$share" = 0 ] || { [ "${worth:-0}" = 0 ] && [ "$share" != 1 ]; }; then exit 43; fi
[ -z "$worth" ] || awk -v share="$share" -v worth="$worth" 'BEGIN { printf "%.9f\n", share * worth }' > "$score"
exit 42
