#!/usr/bin/env bash
# build.sh ON|OFF: builds the judge with or without its optional features, and puts it on the PATH of the later steps.
set -euo pipefail
# shellcheck source=scripts/lib/setup.sh
source "$(dirname "$(readlink -f "$0")")/../../../scripts/lib/setup.sh"

case ${1:-} in
    ON) install_packages "${build_packages[@]}" --optional "${feature_packages[@]}" ;;
    OFF) install_packages "${build_packages[@]}" ;;
    *) fail "The input 'features' must be ON or OFF." ;;
esac
build judge -DJUDGE_FEATURES="$1"
echo "$root/build/bin" >>"$GITHUB_PATH"
