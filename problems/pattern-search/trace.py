#!/usr/bin/env python3
"""Prints what the search does with each character of the text."""
import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.append(str(Path(__file__).resolve().parents[1] / "common"))
from tracing import arguments, load_reference, print_table, scan_steps  # noqa: E402

text, pattern = arguments("TEXT", "PATTERN")
steps = scan_steps(load_reference("pattern-search")["find_all"], text, pattern)
print_table(
    ["i", "character", "lengths tried", "matched", "occurrence at"],
    ([i, *step.cells(), i + 1 - len(pattern) if step.matched == len(pattern) else "-"] for i, step in enumerate(steps)),
)
