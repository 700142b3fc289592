"""Reads a kit's problems and submits programs to the judge."""
import argparse
import json
import shlex
import signal
import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

CHECKOUT = Path(__file__).resolve().parents[3]
SMALL_CASE_BYTES = 16_384
Json = dict[str, Any]


class Failure(Exception):
    """The work cannot go on. The message is for the user."""


def read_json(path: Path) -> Any:
    try:
        return json.loads(path.read_bytes())
    except (OSError, ValueError) as error:
        raise Failure(f"{path}: {error}") from error


def run(*command: str | Path, stdin: bytes = b"", ok: tuple[int, ...] = (0,)) -> bytes:
    """Returns the command's output, or raises Failure with its complaint."""
    done = subprocess.run(command, input=stdin, capture_output=True)
    if done.returncode not in ok:
        raise Failure(f"status {done.returncode} from {shlex.join(map(str, command))}\n"
                      + done.stderr.decode(errors="replace").rstrip())
    return done.stdout


@dataclass(frozen=True)
class Reference:
    path: Path
    groups: list[str]  # empty for all


@dataclass(frozen=True)
class SmallCase:
    entry: Json  # as in the cases file
    input: bytes
    answer: bytes


@dataclass(frozen=True)
class Problem:
    root: Path
    id: str
    manifest: Json

    @property
    def folder(self) -> Path:
        return self.root / "problems" / self.id

    def references(self) -> list[Reference]:
        return [Reference(self.root / "solutions" / self.id / entry["file"], entry.get("groups", []))
                for entry in self.manifest.get("references", [])]

    def cases(self, groups: list[str]) -> list[Json]:
        cases = read_json(self.root / "testdata" / f"{self.id}.json")["cases"]
        return [case for case in cases if not groups or case.get("group") in groups]

    def ask(self, judge: Path, command: str, *arguments: str | Path) -> bytes:
        """Runs a command of the judge on this problem, apart from the user's history."""
        with tempfile.TemporaryDirectory(prefix="history-") as history:
            return run("env", f"XDG_DATA_HOME={history}", judge, command, self.id, *arguments, "--root", self.root,
                       ok=(0, 1))

    def small_cases(self, judge: Path, groups: list[str]) -> list[SmallCase]:
        """The cases whose input, written out or generated, is at most SMALL_CASE_BYTES long."""
        with tempfile.TemporaryDirectory(prefix="cases-") as folder:
            self.ask(judge, "cases", folder)
            files = [(case, Path(folder, f"{case.get('name')}.in")) for case in self.cases(groups)]
            return [SmallCase(case, file.read_bytes(), file.with_suffix(".ans").read_bytes())
                    for case, file in files if file.exists() and file.stat().st_size <= SMALL_CASE_BYTES]

    def submit(self, judge: Path, file: Path, groups: list[str], *options: str) -> Json:
        """The report of `judge submit`. A verdict of JE is a Failure."""
        options += tuple(f"--group={group}" for group in groups)
        report: Json = json.loads(self.ask(judge, "submit", file, "--json", "--no-explain", "--jobs=1", *options))
        return report


def load_problems(root: Path, ids: list[str]) -> list[Problem]:
    """The named problems, or all of them in track order."""
    problems = {path.parent.name: Problem(root.resolve(), path.parent.name, read_json(path))
                for path in sorted(root.glob("problems/*/problem.json"))}
    if not problems:
        raise Failure(f"{root} holds no problems")
    for name in ids:
        if name not in problems:
            raise Failure(f"no problem is called {name}; there are {', '.join(problems)}")
    return [problems[name] for name in ids] or sorted(problems.values(), key=lambda p: p.manifest.get("order", 0))


def argument_parser(description: str | None, runs_judge: bool = True) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("problems", nargs="*", metavar="PROBLEM", help="default: all")
    parser.add_argument("--root", type=Path, default=CHECKOUT, metavar="DIR", help="the kit (default: this one)")
    if runs_judge:
        parser.add_argument("--judge", type=Path, default=CHECKOUT / "scripts/run", metavar="PROGRAM",
                            help="the judge (default: scripts/run, which builds it)")
    return parser


def exit_status(main: Callable[[], bool]) -> int:
    """0 if `main` finds all well, 1 if not, 2 if it cannot tell."""
    try:
        return 0 if main() else 1
    except (Failure, OSError) as error:
        print(f"{Path(sys.argv[0]).name}: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 128 + signal.SIGINT
