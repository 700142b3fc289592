"""What the benchmarks share: timing two ways of doing the same work, and printing a row of the table."""

import contextlib
import os
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
JUDGE = os.environ.get("JUDGE", str(ROOT / "build/bin/judge"))
Work = Callable[[], object]


@contextlib.contextmanager
def table_in_fresh_folder() -> Iterator[None]:
    """Starts the table, and gives the judge an empty folder, cache and history."""
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        os.environ["PATH"] = "/usr/bin:" + os.environ["PATH"]  # a version manager's shim would slow the baseline
        for kind in ("cache", "data", "config"):
            os.environ[f"XDG_{kind.upper()}_HOME"] = f"{folder}/{kind}"
        print("| work | judge | baseline | result | target |\n|---|---|---|---|---|")
        yield


def in_turn(*steps: Work) -> Work:
    return lambda: [step() for step in steps]


def run(*command: str) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def seconds(work: Work) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def side_by_side(ours: Work, theirs: Work, rounds: int) -> tuple[float, float]:
    times = [(seconds(ours), seconds(theirs)) for _ in range(rounds)]
    return statistics.median(pair[0] for pair in times), statistics.median(pair[1] for pair in times)


def row(work: str, ours: float, theirs: float, result: str, target: str) -> None:
    times = " | ".join(f"{each:.1f} s" if each >= 9.9 else f"{each * 1000:.4g} ms" for each in (ours, theirs))
    print(f"| {work} | {times} | {result} | {target} |", flush=True)


def faster(work: str, ours: float, theirs: float, target: str) -> None:
    row(work, ours, theirs, f"{theirs / ours:.2f} times faster", target)


def contest_style(file: Path, preamble: str = "") -> str:
    body = [line for line in file.read_text().splitlines(True) if not line.startswith("#include")]
    return preamble + "#include <bits/stdc++.h>\n" + "".join(body)
