"""The longest substring that occurs twice, by KMP. This solves only the group "small", and is too slow for "large".

Idea:  cut the text where the first occurrence starts. The repeat is then a border of the prefix that ends with the
       second occurrence, so the answer is the largest entry over the tables of all suffixes.
Cost:  O(n²) time and O(n) memory. For the group "large" see suffix-automaton.py.
Edges: the two occurrences may overlap; without a repeat only 0 is printed.
Read:  problems/longest-repeated-substring/editorial.md explains the method.
"""
import sys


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


def longest_repeat(text: str) -> str:
    """One longest substring of `text` that occurs twice. O(n²)."""
    best = ""
    for start in range(len(text)):
        if len(text) - start <= len(best):
            break  # No later suffix is long enough to do better.
        border = max(prefix_function(text[start:]))
        if border > len(best):
            best = text[start:start + border]
    return best


def main() -> None:
    repeat = longest_repeat(sys.stdin.readline().strip())
    print(len(repeat))
    if repeat:
        print(repeat)


if __name__ == "__main__":
    main()
