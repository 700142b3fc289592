#!/usr/bin/env python3
"""Prints what the method does with each letter of the text."""
import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.append(str(Path(__file__).resolve().parents[1] / "common"))
from tracing import arguments, load_reference, print_table, scan_steps  # noqa: E402

pattern, text = arguments("PAT", "TXT")
steps = scan_steps(load_reference("search-method")["Solution"]().search, pattern, text)
print_table(
    ["i", "letter", "lengths tried", "matched", "appends"],
    ([i, *step.cells(), i + 2 - len(pattern) if step.matched == len(pattern) else "-"] for i, step in enumerate(steps)),
)
