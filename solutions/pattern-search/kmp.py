"""Every position of a pattern in a text, by Knuth-Morris-Pratt.

Idea:  keep the length of the longest prefix of the pattern that ends at the current character of the text. When it
       cannot grow, the next candidate is its longest border, so the text is never read twice.
Cost:  O(n + m) time; O(m) memory besides the text and the answer.
Edges: matches may overlap; the empty pattern occurs at 0..n; lines may be empty or hold spaces.
Read:  problems/pattern-search/editorial.md explains the method.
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


def find_all(text: str, pattern: str) -> list[int]:
    """The start of every occurrence, in increasing order. O(n + m)."""
    if not pattern:
        return list(range(len(text) + 1))
    lps = prefix_function(pattern)
    positions = []
    matched = 0
    for i, character in enumerate(text):
        while matched > 0 and character != pattern[matched]:
            matched = lps[matched - 1]
        if character == pattern[matched]:
            matched += 1
        if matched == len(pattern):
            positions.append(i + 1 - len(pattern))
            matched = lps[matched - 1]  # The next occurrence may overlap this one.
    return positions


def main() -> None:
    text = sys.stdin.readline().rstrip("\r\n")
    pattern = sys.stdin.readline().rstrip("\r\n")
    positions = find_all(text, pattern)
    print(len(positions))
    print(" ".join(map(str, positions)))


if __name__ == "__main__":
    main()
