"""Runs `mypy --strict` on Python files whose names repeat from folder to folder, or are not module names."""

import argparse
import os
import subprocess
import sys
import tempfile
from pathlib import Path


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path)
    with tempfile.TemporaryDirectory() as folder:
        # One run over links with distinct names is far quicker than a run for each file.
        names = {}
        for number, file in enumerate(parser.parse_args().files):
            if (file.parent / "__init__.py").exists():
                names[str(file)] = str(file)
                continue
            link = Path(folder, f"file{number}.py")
            link.symlink_to(file.resolve())
            names[str(link)] = str(file)
        result = subprocess.run(
            ["mypy", "--strict", "--cache-dir", "build/mypy", "--no-error-summary", *names],
            env={**os.environ, "MYPYPATH": "scripts/dev:scripts/dev/benchmarks:problems/common:judge/data"},
            stdout=subprocess.PIPE,
            text=True,
        )
    for line in result.stdout.splitlines():
        name, _, rest = line.partition(":")
        print(f"{names.get(name, name)}:{rest}")
    return result.returncode


if __name__ == "__main__":
    sys.exit(main())
