"""Compiles each source and header of a build alone, with Clang and libc++, so that no missing include can hide.

Nearly all of the time would go into headers, so the sets of them that many files share are precompiled. A file is given
such a set only if its own includes bring in all of it, so it sees no name that it would not see without.
"""

import argparse
import functools
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from concurrent.futures import Executor, ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

# The macro keeps libc++'s headers from including others that they do not need. The library has std::jthread only as an
# experiment.
FLAGS = ["-nostdinc++", "-D_LIBCPP_REMOVE_TRANSITIVE_INCLUDES", "-fexperimental-library", "-w"]
# libc++ 19 reads only integers with std::from_chars.
CHARCONV = """#pragma once
#include_next <charconv>
namespace std { from_chars_result from_chars(const char*, const char*, double&, chars_format = chars_format::general); }
"""
INCLUDE = re.compile(r'#include ([<"])(.*?)[>"]')
# Precompiling a set of headers takes about as long as reading it this many times.
COST_OF_PRECOMPILING = 2
# A byte of the project's headers takes this many times as long as one of a library's, since it instantiates templates.
COST_OF_OWN_BYTE = 18


@dataclass
class Unit:
    file: Path
    options: tuple[str, ...]
    headers: tuple[str, ...] = ()  # of libraries, that it includes itself or through the project's headers
    reads: frozenset[str] = frozenset()  # the files that those bring in
    own_headers: list[Path] = field(default_factory=list)  # the project's, that it includes in either way
    precompiled: Path | None = None


class HeaderSet(NamedTuple):
    reads: frozenset[str]  # the files of libraries
    own: frozenset[Path]  # the project's headers


def sources(build: Path) -> dict[Path, tuple[str, ...]]:
    """Each file that the build compiles, other than those that it generates, with its preprocessor options."""
    found: dict[Path, tuple[str, ...]] = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"].replace(" -isystem ", " -isystem"))
        options = tuple(word for word in words if word.startswith(("-I", "-D", "-U", "-isystem", "-std=")))
        file = Path(entry["file"])
        is_unity = file.name.startswith("unity_")
        for member in [Path(name) for _, name in INCLUDE.findall(file.read_text())] if is_unity else [file]:
            if not member.resolve().is_relative_to(build.resolve()):
                found.setdefault(member.resolve(), options)
    return found


@functools.cache
def leading_includes(file: Path) -> list[tuple[str, str]]:
    """The bracket and name of each include before the first code, condition or macro, which could change the rest."""
    found = []
    for line in file.read_text().splitlines():
        if match := INCLUDE.match(line):
            found.append((match[1], match[2]))
        elif line and not line.startswith(("//", "#pragma once")):
            break
    return found


@functools.cache
def follow_includes(start: Path, options: tuple[str, ...]) -> tuple[list[Path], tuple[str, ...]]:
    """`start` and the project's headers that it brings in, and then the library headers that all those include."""
    folders = [Path(option[2:]) for option in options if option.startswith("-I")]
    files, headers = [start], set()
    for file in files:
        for bracket, name in leading_includes(file):
            if bracket == "<":
                headers.add(name)
            elif path := next((each / name for each in [file.parent, *folders] if (each / name).is_file()), None):
                if path.resolve() not in files:
                    files.append(path.resolve())
    return files, tuple(sorted(headers))


def units_of(build: Path) -> list[Unit]:
    """A header is compiled with the options of the first source that includes it."""
    units = [Unit(file, options) for file, options in sources(build).items()]
    known = {unit.file for unit in units}
    for unit in units:
        files, unit.headers = follow_includes(unit.file, unit.options)
        unit.own_headers = files[1:]
        for file in unit.own_headers:
            if file not in known:
                known.add(file)
                units.append(Unit(file, unit.options))
    return units


def include_lines(headers: Iterable[str]) -> str:
    return "".join(f"#include <{name}>\n" for name in headers)


def find_reads(clang: list[str], units: list[Unit], pool: Executor) -> None:
    options = {name: unit.options for unit in units for name in unit.headers}

    def reads(name: str) -> frozenset[str]:
        done = subprocess.run([*clang, *options[name], "-M", "-xc++", "-"], input=include_lines([name]),
                              capture_output=True, text=True)
        return frozenset(word for word in done.stdout.split() if word.startswith("/"))

    by_header = dict(zip(options, pool.map(reads, options)))
    for unit in units:
        unit.headers = tuple(name for name in unit.headers if by_header[name])  # one that is absent fails later
        unit.reads = frozenset().union(*(by_header[name] for name in unit.headers))


def worthwhile_sets(units: list[Unit]) -> list[tuple[tuple[str, ...], list[Unit]]]:
    """Sets of headers to precompile, each with the units that take it. Greedy, by the bytes that are spared.

    The candidates are each unit's library headers, alone and with each of its own headers.
    """
    offers: dict[HeaderSet, tuple[str, ...]] = {}
    for unit in units:
        offers[HeaderSet(unit.reads, frozenset())] = unit.headers
        for header in unit.own_headers:
            own = frozenset(follow_includes(header, unit.options)[0])
            offers[HeaderSet(unit.reads, own)] = (*unit.headers, str(header))

    size_of = functools.cache(os.path.getsize)
    library_bytes = {unit.reads: sum(map(size_of, unit.reads)) for unit in units}
    readers = {reads: [i for i, unit in enumerate(units) if reads <= unit.reads] for reads in library_bytes}
    included = [frozenset(unit.own_headers) for unit in units]
    size = {offer: library_bytes[offer.reads] + COST_OF_OWN_BYTE * sum(map(size_of, offer.own)) for offer in offers}
    takers = {offer: [i for i in readers[offer.reads] if offer.own <= included[i]] for offer in offers}
    taken: dict[int, HeaderSet] = {}
    spared = [0] * len(units)

    def gain(offer: HeaderSet) -> int:
        length = size[offer]
        return sum(max(0, length - spared[i]) for i in takers[offer]) - COST_OF_PRECOMPILING * length

    while offers and gain(best := max(offers, key=gain)) > 0:
        for i in takers[best]:
            if size[best] > spared[i]:
                taken[i], spared[i] = best, size[best]
    return [(offers[offer], [units[i] for i in taken if taken[i] == offer]) for offer in set(taken.values())]


def precompile(clang: list[str], headers: tuple[str, ...], takers: list[Unit], path: Path) -> None:
    """Should it fail, the takers are compiled without, and their own errors say why."""
    path.write_text(include_lines(headers))
    shared = [option for option in takers[0].options if all(option in unit.options for unit in takers)]
    command = [*clang, *shared, "-fpch-instantiate-templates", "-xc++-header", str(path), "-o", f"{path}.pch"]
    if subprocess.run(command, capture_output=True).returncode == 0:
        for unit in takers:
            unit.precompiled = Path(f"{path}.pch")


def check(clang: list[str], unit: Unit) -> bool:
    precompiled = ["-include-pch", str(unit.precompiled)] if unit.precompiled else []
    done = subprocess.run([*clang, *unit.options, *precompiled, "-fsyntax-only", "-ferror-limit=3", "-xc++", unit.file],
                          capture_output=True, text=True)
    if done.returncode != 0:
        print(f"{unit.file} does not compile alone:\n{done.stderr}", flush=True)
    return done.returncode == 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, default=Path("build"), help="the folder with compile_commands.json")
    parser.add_argument("--clang", default="clang++-19")
    parser.add_argument("--libcxx", type=Path, required=True, help="the folder with libc++'s headers")
    parser.add_argument("paths", nargs="*", type=Path, help="check only the files here")
    arguments = parser.parse_args()
    units = [unit for unit in units_of(arguments.build)
             if not arguments.paths or any(unit.file.is_relative_to(path.resolve()) for path in arguments.paths)]
    if not units:
        sys.exit("the build has no such file")
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool, tempfile.TemporaryDirectory() as folder:
        Path(folder, "charconv").write_text(CHARCONV)
        clang = [arguments.clang, *FLAGS, f"-isystem{folder}", f"-isystem{arguments.libcxx}"]
        find_reads(clang, units, pool)
        for job in [pool.submit(precompile, clang, headers, takers, Path(folder, f"{number}.hpp"))
                    for number, (headers, takers) in enumerate(worthwhile_sets(units))]:
            job.result()
        passed = sum(pool.map(functools.partial(check, clang), units))
    print(f"{passed} of {len(units)} files compile alone")
    return 0 if passed == len(units) else 1


if __name__ == "__main__":
    sys.exit(main())
