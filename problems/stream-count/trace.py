#!/usr/bin/env python3
"""Prints all that the counter remembers between the blocks of a text."""
import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.append(str(Path(__file__).resolve().parents[1] / "common"))
from tracing import arguments, load_reference, print_table  # noqa: E402

pattern, text, block_size = arguments("PATTERN", "TEXT", "BLOCK_SIZE")
counter = load_reference("stream-count")["StreamCounter"](pattern)
rows = []
for start in range(0, len(text), int(block_size)):
    block = text[start:start + int(block_size)]
    carried_in = counter.matched
    counter.feed(block)
    rows.append([f"`{block}`", carried_in, counter.matched, counter.count])
print_table(["block", "matched before", "matched after", "count"], rows)
