"""What the trace.py scripts share: they run a Python reference, watch its variables and print a Markdown table."""
import linecache
import runpy
import sys
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from types import FrameType
from typing import Any


def load_reference(problem: str, file: str = "kmp.py") -> dict[str, Any]:
    """The functions and classes of solutions/PROBLEM/FILE, by name."""
    return runpy.run_path(str(Path(__file__).resolve().parents[2] / "solutions" / problem / file))


def arguments(*names: str) -> list[str]:
    """The command line, which must hold one argument for each name."""
    if len(sys.argv) != len(names) + 1:
        sys.exit(f"usage: trace.py {' '.join(names)}")
    return sys.argv[1:]


def watch(function: Callable[..., Any], *values: Any) -> list[tuple[str, dict[str, Any]]]:
    """Calls the function. Returns each of its own lines that ran, with its local variables just before that line."""
    lines = []

    def on_event(frame: FrameType, event: str, _: Any) -> Any:
        if frame.f_code is not function.__code__:
            return None
        if event == "line":
            lines.append((linecache.getline(frame.f_code.co_filename, frame.f_lineno).strip(), dict(frame.f_locals)))
        return on_event

    previous = sys.gettrace()
    sys.settrace(on_event)
    try:
        function(*values)
    finally:
        sys.settrace(previous)
    return lines


@dataclass
class ScanStep:
    """What a KMP scan did with one character of the text."""

    character: str
    tried: list[int] = field(default_factory=list)  # The partial matches that it tried to extend, longest first.
    matched: int = 0  # The partial match that ends with the character.
    kept: int = 0  # What it carries on with: less than `matched` after an occurrence.

    def cells(self) -> list[object]:
        """The character, the lengths tried and the length matched."""
        return [f"`{self.character}`", ", ".join(map(str, self.tried)), self.matched]


def scan_steps(function: Callable[..., Any], *values: Any) -> list[ScanStep]:
    """Watches a function whose loop over the text keeps `character` and `matched`, and falls back in a `while`."""
    steps: list[ScanStep] = []
    previous_line = ""
    for line, variables in watch(function, *values):
        if previous_line == "matched += 1":
            steps[-1].matched = variables["matched"]
        if line.startswith("while matched"):
            if not previous_line.startswith("matched = "):
                steps.append(ScanStep(variables["character"]))
            steps[-1].tried.append(variables["matched"])
        if steps:
            steps[-1].kept = variables["matched"]
        previous_line = line
    return steps


def print_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    print("| " + " | ".join(header) + " |")
    print("|" + "---|" * len(header))
    for row in rows:
        print("| " + " | ".join(map(str, row)) + " |")
