"""The prefix function (LPS array) of a text.

Idea:  a border of text[0..i] is a border of text[0..i-1] plus one character. Try those from the longest down; the next
       shorter border of a string is the longest border of the current one, which the table already holds.
Cost:  O(n) time and memory: the border grows by at most one a character, and every fallback shrinks it.
Edges: a string is not its own border, so the table starts with 0; the line may hold spaces.
Read:  problems/prefix-function/editorial.md explains the method.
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


def main() -> None:
    text = sys.stdin.readline().rstrip("\r\n")
    print(" ".join(map(str, prefix_function(text))))


if __name__ == "__main__":
    main()
