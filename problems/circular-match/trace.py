#!/usr/bin/env python3
"""Prints each step of the walk round the ring."""
import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.append(str(Path(__file__).resolve().parents[1] / "common"))
from tracing import arguments, load_reference, print_table, scan_steps  # noqa: E402

ring, pattern = arguments("RING", "PATTERN")
rows = []
for i, step in enumerate(scan_steps(load_reference("circular-match")["find_on_ring"], ring, pattern)):
    rows.append([i, i % len(ring), *step.cells(), i + 1 - len(pattern) if step.matched == len(pattern) else "-"])
print_table(["step", "place", "character", "lengths tried", "matched", "match at"], rows)
