#!/usr/bin/env python3
"""Prints each node's visits and its total, in the order in which they are added up."""
import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.append(str(Path(__file__).resolve().parents[1] / "common"))
from tracing import arguments, load_reference, print_table  # noqa: E402

text, listed = arguments("TEXT", "PATTERN,PATTERN,...")
reference = load_reference("multi-pattern-count", "aho-corasick.py")
trie = reference["Trie"](listed.split(","))
names = {reference["ROOT"]: ""}
for node in [reference["ROOT"], *trie.order]:
    names.update({child: names[node] + letter for letter, child in trie.children[node].items()})
labels = {node: f"`{name}`" if name else "root" for node, name in names.items()}
visits = reference["count_visits"](trie, text)
totals = reference["sum_along_links"](trie, visits)
print_table(
    ["node", "visits", "total", "added to"],
    ([labels[node], visits[node], totals[node], labels[trie.failure[node]]] for node in reversed(trie.order)),
)
