#!/usr/bin/env python3
"""Prints one of the editorial's tables. Those of prefix doubling and Kasai's algorithm follow their definitions."""
import os
import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.append(str(Path(__file__).resolve().parents[1] / "common"))
from tracing import load_reference, print_table  # noqa: E402


def kmp(text: str) -> None:
    prefix_function = load_reference("prefix-function")["prefix_function"]
    tables = {text[start:]: prefix_function(text[start:]) for start in range(len(text))}
    print_table(
        ["suffix", "its LPS array", "largest entry"],
        ([f"`{suffix}`", " ".join(map(str, lps)), max(lps)] for suffix, lps in tables.items()),
    )


def ranks(text: str, known: int) -> list[int]:
    """The rank of each suffix by its first `known` letters."""
    if known == 1:
        return [ord(letter) - ord("a") + 1 for letter in text]
    prefixes = [text[start:start + known] for start in range(len(text))]
    return [sorted(set(prefixes)).index(prefix) + 1 for prefix in prefixes]


def doubling(text: str, letters: str) -> None:
    known = int(letters)
    old = ranks(text, known) + [0] * known
    print_table(
        ["i", f"first {2 * known} letters", "old rank", "pair", "new rank"],
        ([i, f"`{text[i:i + 2 * known]}`", old[i], f"({old[i]}, {old[i + known]})", new]
         for i, new in enumerate(ranks(text, 2 * known))),
    )


def kasai(text: str) -> None:
    suffixes = [text[start:] for start in range(len(text))]
    rows = []
    common = 0
    for suffix in suffixes:
        neighbour = max((other for other in suffixes if other < suffix), default="")
        skipped, common = max(common - 1, 0), len(os.path.commonprefix([suffix, neighbour]))
        rows.append([f"`{suffix}`", f"`{neighbour}`" if neighbour else "none", skipped, common])
    print_table(["suffix", "its neighbour", "skipped", "in common"], rows)


def automaton(text: str) -> None:
    lengths = load_reference("longest-repeated-substring", "suffix-automaton.py")["repeated_suffixes"](text)
    print_table(
        ["text so far", "longest suffix seen before", "length"],
        ([f"`{text[:end]}`", f"`{text[end - length:end]}`" if length else "-", length]
         for end, length in enumerate(lengths, 1)),
    )


def states(text: str) -> None:
    reference = load_reference("longest-repeated-substring", "suffix-automaton.py")
    built = reference["SuffixAutomaton"](len(text))
    for letter in text:
        built.extend(ord(letter) - ord("a"))

    def move(state: int, letter: str) -> int:
        return int(built.moves[state * reference["LETTERS"] + ord(letter) - ord("a")])

    strings: dict[int, list[str]] = {0: [""]}  # by state, longest first
    for start in range(len(text)):
        state = 0
        for end in range(start, len(text)):
            state = move(state, text[end])
            if text[start:end + 1] not in strings.setdefault(state, []):
                strings[state].append(text[start:end + 1])
    rows = []
    for state, words in sorted(strings.items()):
        ends = [str(end) for end in range(len(text)) if text[:end + 1].endswith(words[0])]
        moves = [f"`{letter}` to {move(state, letter)}" for letter in sorted(set(text)) if move(state, letter) > 0]
        rows.append([state, ", ".join(f"`{word}`" for word in words) if state else "empty",
                     ", ".join(ends) if state else "all", ", ".join(moves) or "-", built.link[state] if state else "-"])
    print_table(["state", "its strings", "they end at", "moves", "suffix link"], rows)


match sys.argv[1:]:
    case ["kmp", text]:
        kmp(text)
    case ["doubling", text, letters]:
        doubling(text, letters)
    case ["kasai", text]:
        kasai(text)
    case ["automaton", text]:
        automaton(text)
    case ["states", text]:
        states(text)
    case _:
        sys.exit("usage: trace.py kmp|kasai|automaton|states TEXT, or trace.py doubling TEXT K")
