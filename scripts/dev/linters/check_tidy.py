"""Runs clang-tidy, with compiler warnings as errors, on C++ files.

Nearly all of its time goes into library headers, so files are checked many to a unit: the judge's by target, the
test suites all together, and the stand-alone programs all together. Each suite or program gets a namespace of its own.
"""

import argparse
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path.cwd()
FLAGS = ["-std=c++20", "-Wall", "-Wextra", "-Wno-missing-field-initializers", "-Werror", f"-I{ROOT}/problems"]
INCLUDE = re.compile(r'^#include ([<"].*[>"])', re.MULTILINE)


def build_flags() -> dict[Path, tuple[str, ...]]:
    """For each file that the build compiles: the name of its target, then its -I and -D options."""
    flags = {}
    for entry in json.loads(Path("build/compile_commands.json").read_text()):
        words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
        options = [word for word in words if word.startswith(("-I", "-D", "-isystem"))]
        target = words[words.index("-o") + 1].partition(".dir/")[0]
        file = Path(entry["file"])
        members = INCLUDE.findall(file.read_text()) if file.name.startswith("unity_") else [str(file)]
        for member in members:
            flags[Path(member.strip('"'))] = (target, *options)
    return flags


def is_self_contained(file: Path) -> bool:
    """Whether all that a program includes can be included ahead of it."""
    text = file.read_text()
    return "\n#if" not in text and all(name[0] == "<" or name.startswith('"common/') for name in INCLUDE.findall(text))


def stand_in_for_submission(file: Path) -> list[str]:
    """A harness's driver includes "submission.cpp". Here that is the problem's reference."""
    if file.parent.name != "harness":
        return []
    folder = ROOT / "build/lint" / file.parent.parent.name
    folder.mkdir(parents=True, exist_ok=True)
    reference = min((ROOT / "solutions" / folder.name).glob("*.cpp"))
    (folder / "submission.cpp").write_text(reference.read_text())
    return [f"-I{folder}"]


def includes_of(files: list[Path]) -> list[str]:
    return sorted({name for file in files for name in INCLUDE.findall(file.read_text())})


def include_lines(files: list[Path]) -> str:
    return "".join(f'#include "{file}"\n' for file in files)


def unit_of_suites(suites: dict[tuple[str, ...], list[Path]]) -> tuple[str, list[str]]:
    """The text and the options of one unit that holds all the test suites.

    Different suites define the same names in judge::testing. So while a suite is included, a macro turns `testing`
    into `testing::suiteN`. GoogleTest's ::testing is renamed too, so both new namespaces import the outer one's names.
    Headers that several suites use are included first, before any such macro is defined.
    """
    users = Counter(name for members in suites.values() for name in includes_of(members))
    shared = [name for name, count in users.items() if count > 1 and name.startswith('"tests/')]
    text = "".join(f"#include {name}\n" for name in ['"tests/common/testing.hpp"', *shared])
    for i, members in enumerate(suites.values()):
        for outer in ("testing", "judge::testing"):
            text += f"namespace {outer}::suite{i} {{ using namespace ::{outer}; }}\n"
        text += f"#define testing testing::suite{i}\n{include_lines(members)}#undef testing\n"
    return text, list(dict.fromkeys(option for key in suites for option in key[1:]))


def units(files: list[Path]) -> list[tuple[str, list[str]]]:
    """The text and the options of each unit, the largest first."""
    known = build_flags()
    folders: dict[tuple[str, ...], list[Path]] = {}
    programs = []
    for file in files:
        if file in known:
            folders.setdefault(known[file], []).append(file)
        elif is_self_contained(file):
            programs.append(file)
        else:
            folders[(str(file), f"-I{ROOT}", f"-I{ROOT}/judge", *stand_in_for_submission(file))] = [file]
    suites = {key: folders.pop(key) for key in list(folders) if key[0].endswith("_test")}
    result = [unit_of_suites(suites)] if suites else []
    for key, members in sorted(folders.items(), key=lambda item: -len(item[1])):
        result.append((include_lines(members), list(key[1:])))
    if programs:
        text = "".join(f"#include {name}\n" for name in includes_of(programs))
        text += "".join(f'namespace unit{i} {{\n#include "{file}"\n}}\n' for i, file in enumerate(programs))
        result.insert(0, (text, ["-Wno-return-type"]))  # inside a namespace, main has no implicit return
    return result


def check(unit: tuple[str, list[str]]) -> bool:
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as file:
        file.write(unit[0])
        file.flush()
        command = ["clang-tidy", "--quiet", "--config-file=.clang-tidy", file.name, "--", *FLAGS, *unit[1]]
        result = subprocess.run(command, capture_output=True, text=True)
    if result.returncode != 0:
        print(result.stdout or result.stderr, flush=True)
    return result.returncode == 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path)
    sources = [ROOT / file for file in parser.parse_args().files if file.suffix == ".cpp"]
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        return 0 if all(list(pool.map(check, units(sources)))) else 1


if __name__ == "__main__":
    sys.exit(main())
