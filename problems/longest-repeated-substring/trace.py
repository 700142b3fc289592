#!/usr/bin/env python3
"""Prints the table of each suffix, or the longest repeat that ends at each letter."""
import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.append(str(Path(__file__).resolve().parents[1] / "common"))
from tracing import arguments, load_reference, print_table  # noqa: E402

method, text = arguments("kmp|automaton", "TEXT")
if method == "kmp":
    prefix_function = load_reference("prefix-function")["prefix_function"]
    tables = {text[start:]: prefix_function(text[start:]) for start in range(len(text))}
    print_table(
        ["suffix", "LPS array", "largest"],
        ([f"`{suffix}`", " ".join(map(str, lps)), max(lps)] for suffix, lps in tables.items()),
    )
elif method == "automaton":
    lengths = load_reference("longest-repeated-substring", "suffix-automaton.py")["repeated_suffixes"](text)
    print_table(
        ["text so far", "longest suffix seen before", "length"],
        (
            [f"`{text[:end]}`", f"`{text[end - length:end]}`" if length else "-", length]
            for end, length in enumerate(lengths, 1)
        ),
    )
else:
    sys.exit("the method is kmp or automaton")
