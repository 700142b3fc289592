"""Whether one string is a rotation of another, by Knuth-Morris-Pratt.

Idea:  the rotations of a string of length n are the substrings of length n of that string written twice.
Cost:  O(n) time and memory.
Edges: the lengths must be equal; two empty strings are rotations of each other; spaces and letter case count.
Read:  problems/rotation-check/editorial.md explains the method.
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


def contains(text: str, pattern: str) -> bool:
    """Whether the pattern occurs in the text. O(n + m)."""
    if not pattern:
        return True
    lps = prefix_function(pattern)
    matched = 0
    for character in text:
        while matched > 0 and character != pattern[matched]:
            matched = lps[matched - 1]
        if character == pattern[matched]:
            matched += 1
        if matched == len(pattern):
            return True
    return False


def is_rotation(first: str, second: str) -> bool:
    """Whether moving some prefix of `first` to its end gives `second`. O(n)."""
    return len(first) == len(second) and contains(first + first, second)


def main() -> None:
    first = sys.stdin.readline().rstrip("\r\n")
    second = sys.stdin.readline().rstrip("\r\n")
    print("YES" if is_rotation(first, second) else "NO")


if __name__ == "__main__":
    main()
