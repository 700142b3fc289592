"""Checks that the includes of judge/ point one way, as the table in docs/architecture.md allows."""

import argparse
import re
import sys
from pathlib import Path

PAGE = Path("docs/architecture.md")


def allowed_includes() -> dict[str, set[str]]:
    """Reads the rows "| `layer/folder` | job | `used`, `used` |". A folder may use what those use, too."""
    allowed: dict[str, set[str]] = {}
    for folder, uses in re.findall(r"^\| `(?:\w+/)*(\w+)` \|.*\|(.*)\|$", PAGE.read_text(), re.MULTILINE):
        allowed[folder] = {folder}
        for used in re.findall(r"`(\w+)`", uses):
            if used not in allowed:
                sys.exit(f"{PAGE}: {folder} may only use folders listed before it, and {used} is not")
            allowed[folder] |= allowed[used]
    return allowed


def folder_of(path: Path) -> str:
    """The name that the table gives to the folder of a path beneath judge/."""
    if path.parts[0] == "cli" or "commands" in path.parts:
        return "cli"
    if path.parts[:2] in (("features", "explain"), ("features", "essential")) and len(path.parts) > 3:
        return path.parts[2]
    return path.parts[1]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path)
    allowed = allowed_includes()
    faults = []
    for file in parser.parse_args().files:
        if file.parts[0] != "judge" or file.parts[1] in ("tests", "data"):
            continue
        folder = folder_of(file.relative_to("judge"))
        for header in re.findall(r'^#include "(.+/.+)"', file.read_text(), re.MULTILINE):
            used = folder_of(Path(header))
            if used not in allowed.get(folder, ()):
                faults.append(f"{file}: {PAGE} does not let {folder}/ include {used}/")
    for fault in faults:
        print(fault)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
