#!/usr/bin/env python3
"""Prints how each entry of the table is found."""
import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.append(str(Path(__file__).resolve().parents[1] / "common"))
from tracing import arguments, load_reference, print_table, watch  # noqa: E402

(text,) = arguments("TEXT")
prefix_function = load_reference("prefix-function")["prefix_function"]
tried: list[list[int]] = [[] for _ in text]
for line, variables in watch(prefix_function, text):
    if line.startswith("while border"):
        tried[variables["i"]].append(variables["border"])
print_table(
    ["i", "character", "borders tried", "lps[i]", "border"],
    (
        [i, f"`{text[i]}`", ", ".join(map(str, tried[i])) or "-", border, f"`{text[:border]}`" if border else "-"]
        for i, border in enumerate(prefix_function(text))
    ),
)
