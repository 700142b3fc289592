#!/usr/bin/env python3
"""Prints both stacks after each letter of the text."""
import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.append(str(Path(__file__).resolve().parents[1] / "common"))
from tracing import arguments, load_reference, print_table  # noqa: E402

text, pattern = arguments("TEXT", "PATTERN")
censor = load_reference("censor")["censor"]
rows = []
for i, letter in enumerate(text):
    kept, states = censor(text[:i + 1], pattern)
    rows.append([i, f"`{letter}`", f"`{kept}`" if kept else "-", " ".join(map(str, states))])
print_table(["i", "letter", "kept", "states"], rows)
