#!/usr/bin/env python3
"""Prints the walk down the failure chain."""
import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.append(str(Path(__file__).resolve().parents[1] / "common"))
from tracing import arguments, load_reference, print_table  # noqa: E402

(text,) = arguments("TEXT")
reference = load_reference("borders-and-periods")
lps = reference["prefix_function"](text)
borders = reference["all_borders"](lps)
print_table(
    ["border b", "prefix and suffix", "period n - b", "next: lps[b - 1]"],
    ([border, f"`{text[:border]}`", len(text) - border, lps[border - 1]] for border in reversed(borders)),
)
