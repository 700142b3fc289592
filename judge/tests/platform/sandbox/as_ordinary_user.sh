#!/usr/bin/env bash
# as_ordinary_user.sh SOURCE BUILD: where the tests run as root, runs those of the sandbox again as nobody.
set -euo pipefail
((EUID == 0)) || { echo "Skipped test sandbox_as_ordinary_user: the tests already run as one" && exit 77; }

copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT
mkdir -p "$copy/share/judge" "$copy/cache"
(cd "$2" && cp --parents bin/judge bin/sandbox_test libexec/judge/warden{,.so} "$copy")
(cd "$1" && cp -r --parents judge/tests/platform/sandbox/fixtures "$copy" && cp -r judge/data "$copy/share/judge")
chmod -R a+rX "$copy"
chown 65534 "$copy/cache"
cd "$copy"
setpriv --reuid=65534 --regid=65534 --clear-groups \
    env -i PATH=/usr/bin:/bin JUDGE_TESTS_COPIED_TO="$copy" bin/sandbox_test
