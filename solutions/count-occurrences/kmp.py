"""How often a pattern occurs in a text, by Knuth-Morris-Pratt.

Idea:  after a full match, go on from the pattern's longest border. It is the longest part of this occurrence that
       can begin the next one, so overlaps are counted and nothing is compared again.
Cost:  O(n + m) time; O(m) memory besides the text.
Edges: the empty pattern occurs n + 1 times; lines may be empty or hold spaces.
Read:  problems/count-occurrences/editorial.md explains the method.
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


def count_occurrences(text: str, pattern: str) -> int:
    """The number of occurrences, overlapping ones included, which str.count leaves out. O(n + m)."""
    if not pattern:
        return len(text) + 1
    lps = prefix_function(pattern)
    count = 0
    matched = 0
    for character in text:
        while matched > 0 and character != pattern[matched]:
            matched = lps[matched - 1]
        if character == pattern[matched]:
            matched += 1
        if matched == len(pattern):
            count += 1
            matched = lps[matched - 1]  # The next occurrence may overlap this one.
    return count


def main() -> None:
    text = sys.stdin.readline().rstrip("\r\n")
    pattern = sys.stdin.readline().rstrip("\r\n")
    print(count_occurrences(text, pattern))


if __name__ == "__main__":
    main()
