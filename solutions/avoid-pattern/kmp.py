"""Count the strings that lack a pattern, by dynamic programming over the KMP automaton.

Idea:  all that matters about a string's future is the state in which it leaves the KMP matcher. So count the strings in
       each state, add one letter at a time, and drop those that complete the pattern. Most letters lead back to state
       0, so equal moves are taken together.
Cost:  O(nm + mk) time and O(mk) memory for strings of n letters out of k and a pattern of m: at most 2m moves lead
       anywhere but to state 0.
Edges: the pattern may be longer than the strings; with one letter the answer is 0 or 1.
Read:  problems/avoid-pattern/editorial.md explains the method.
"""
import sys
from collections import Counter

MODULUS = 1_000_000_007


def prefix_function(pattern: str) -> list[int]:
    """lps[i] is the length of the longest proper prefix of pattern[0..i] that is also its suffix. O(m)."""
    lps = [0] * len(pattern)
    border = 0
    for i in range(1, len(pattern)):
        while border > 0 and pattern[i] != pattern[border]:
            border = lps[border - 1]
        if pattern[i] == pattern[border]:
            border += 1
        lps[i] = border
    return lps


def automaton(pattern: str, letters: int) -> list[list[int]]:
    """moves[matched][letter] is how much of the pattern is matched after one more letter, for matched < m. O(mk)."""
    lps = prefix_function(pattern)
    moves: list[list[int]] = []
    for matched, expected in enumerate(pattern):
        row = moves[lps[matched - 1]].copy() if matched > 0 else [0] * letters  # A mismatch does what the border would.
        row[ord(expected) - ord("a")] = matched + 1
        moves.append(row)
    return moves


def count_by_state(length: int, letters: int, pattern: str) -> list[int]:
    """For each state, the number of strings of `length` letters without `pattern` that end in it, modulo MODULUS."""
    edges = [
        (matched, target, choices)
        for matched, row in enumerate(automaton(pattern, letters))
        for target, choices in Counter(row).items()
        if target < len(pattern)
    ]
    ways = [1] + [0] * (len(pattern) - 1)
    for _ in range(length):
        longer = [0] * len(pattern)
        for matched, target, choices in edges:
            longer[target] += ways[matched] * choices
        ways = [count % MODULUS for count in longer]
    return ways


def main() -> None:
    length, letters, pattern = sys.stdin.read().split()
    print(sum(count_by_state(int(length), int(letters), pattern)) % MODULUS)


if __name__ == "__main__":
    main()
