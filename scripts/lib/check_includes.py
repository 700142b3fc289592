"""Checks that the includes of judge/ point one way, as the table in docs/architecture.md allows."""

import argparse
import re
import sys
from pathlib import Path

PAGE = Path("docs/architecture.md")


def allowed_includes() -> dict[str, set[str]]:
    """Reads the rows "| `folder` | job | `used`, `used` |". A folder may use what those use, too."""
    allowed: dict[str, set[str]] = {}
    for folder, uses in re.findall(r"^\| `(\w+)` \|.*\|(.*)\|$", PAGE.read_text(), re.MULTILINE):
        allowed[folder] = {folder}
        for used in re.findall(r"`(\w+)`", uses):
            if used not in allowed:
                sys.exit(f"{PAGE}: {folder} may only use folders listed before it, and {used} is not")
            allowed[folder] |= allowed[used]
    return allowed


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path)
    allowed = allowed_includes()
    faults = []
    for file in parser.parse_args().files:
        if file.parts[0] != "judge" or file.parts[1] in ("tests", "data"):
            continue
        for used in re.findall(r'^#include "([^/"]+)/', file.read_text(), re.MULTILINE):
            if used not in allowed.get(file.parts[1], ()):
                faults.append(f"{file}: {PAGE} does not let {file.parts[1]}/ include {used}/")
    for fault in faults:
        print(fault)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
