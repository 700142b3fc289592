#!/usr/bin/env python3
"""Prints what the count does with each character of the text."""
import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.append(str(Path(__file__).resolve().parents[1] / "common"))
from tracing import arguments, load_reference, print_table, scan_steps  # noqa: E402

text, pattern = arguments("TEXT", "PATTERN")
steps = scan_steps(load_reference("count-occurrences")["count_occurrences"], text, pattern)
rows = []
count = 0
for i, step in enumerate(steps):
    count += step.matched == len(pattern)
    rows.append([i, *step.cells(), step.kept, count])
print_table(["i", "character", "lengths tried", "matched", "goes on with", "count"], rows)
