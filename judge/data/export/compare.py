#!/usr/bin/env python3
"""An ICPC output validator that compares whole lines: INPUT ANSWER FEEDBACK_DIR [exact] [ignore_case]."""
import itertools
import os
import sys


def lines_of(text: bytes) -> "list[bytes]":
    text = text.replace(b"\r\n", b"\n")
    if "ignore_case" in sys.argv[4:]:
        text = text.lower()
    if "exact" in sys.argv[4:]:
        return (text[:-1] if text.endswith(b"\n") else text).split(b"\n")
    return [line.rstrip() for line in text.rstrip().split(b"\n")]


def main() -> int:
    with open(sys.argv[2], "rb") as answer:
        pairs = itertools.zip_longest(lines_of(answer.read()), lines_of(sys.stdin.buffer.read()))
    for number, (expected, found) in enumerate(pairs, 1):
        if expected != found:
            with open(os.path.join(sys.argv[3], "judgemessage.txt"), "w") as message:
                message.write(f"line {number} differs\n")
            return 43
    return 42


if __name__ == "__main__":
    sys.exit(main())
