#!/usr/bin/env python3
"""Prints how far the pattern reaches on each side of every cut, and the windows that this gives."""
import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.append(str(Path(__file__).resolve().parents[1] / "common"))
from tracing import arguments, load_reference, print_table, watch  # noqa: E402

text, pattern = arguments("TEXT", "PATTERN")
rows = []
for line, variables in watch(load_reference("rotated-pattern-search")["find_rotations"], text, pattern):
    if line.startswith("first = "):
        cut = variables["cut"]
        before, after = variables["before"][cut], variables["after"][cut]
        starts = ", ".join(map(str, range(cut - before, cut + after - len(pattern) + 1)))
        rows.append([cut, f"`{text[:cut]}/{text[cut:]}`", before, after, starts or "-"])
print_table(["cut", "text", "before", "after", "windows start at"], rows)
