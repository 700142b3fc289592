#!/usr/bin/env python3
"""Prints the search for the second string in the first written twice."""
import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.append(str(Path(__file__).resolve().parents[1] / "common"))
from tracing import arguments, load_reference, print_table, scan_steps  # noqa: E402

first, second = arguments("FIRST", "SECOND")
steps = scan_steps(load_reference("rotation-check")["contains"], first + first, second)
print_table(
    ["i", "copy", "character", "lengths tried", "matched"],
    ([i, i // len(first) + 1, *step.cells()] for i, step in enumerate(steps)),
)
