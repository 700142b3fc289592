#!/usr/bin/env python3
"""Prints how many strings of each length are in each state."""
import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.append(str(Path(__file__).resolve().parents[1] / "common"))
from tracing import arguments, load_reference, print_table  # noqa: E402

longest, letters, pattern = arguments("N", "K", "PATTERN")
count_by_state = load_reference("avoid-pattern")["count_by_state"]
rows = []
for length in range(int(longest) + 1):
    ways = count_by_state(length, int(letters), pattern)
    rows.append([length, *ways, sum(ways)])
print_table(["length", *(f"state {matched}" for matched in range(len(pattern))), "total"], rows)
