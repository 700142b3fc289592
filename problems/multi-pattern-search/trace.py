#!/usr/bin/env python3
"""Prints the automaton's node after each letter of the text, and the patterns that end there."""
import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.append(str(Path(__file__).resolve().parents[1] / "common"))
from tracing import arguments, load_reference, print_table  # noqa: E402

text, listed = arguments("TEXT", "PATTERN,PATTERN,...")
patterns = listed.split(",")
reference = load_reference("multi-pattern-search", "aho-corasick.py")
trie = reference["Trie"](patterns)
output = reference["output_links"](trie)
names = {reference["ROOT"]: ""}
for node in [reference["ROOT"], *trie.order]:
    names.update({child: names[node] + letter for letter, child in trie.children[node].items()})
positions = reference["find_all"](text, patterns)

rows = []
state = reference["ROOT"]
for i, letter in enumerate(text):
    state = trie.step(state, letter)
    nodes = [f"`{names[node]}`" if names[node] else "root" for node in (state, trie.failure[state], output[state])]
    found = [
        f"`{pattern}` at {start}"
        for pattern, starts in zip(patterns, positions)
        for start in starts
        if start + len(pattern) == i + 1
    ]
    rows.append([i, f"`{letter}`", *nodes, ", ".join(found) or "-"])
print_table(["i", "letter", "node", "failure link", "output link", "reported"], rows)
