"""Every place where some rotation of a pattern occurs in a text, by the prefix function run in both directions.

Idea:  a rotation is a suffix of the pattern followed by the rest of it. So for each cut in the text, measure how much
       of the pattern's end lies before the cut and how much of its start lies after. Every window of length m inside
       that stretch is a rotation.
Cost:  O(n + m) time and memory.
Edges: a periodic pattern fits one window in several ways, which count once; the pattern may be longer than the text.
Read:  problems/rotated-pattern-search/editorial.md explains the method.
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


def prefix_reach(word: str) -> list[int]:
    """reach[start] is the length of the longest prefix of `word` that also begins at `start`, for start in 1..n.

    This is the Z-function, read off the prefix function. O(n).
    """
    reach = [0] * (len(word) + 1)
    # A copy of a prefix that outlasts all earlier copies is the longest border at its own end.
    for i, border in enumerate(prefix_function(word)):
        reach[i + 1 - border] = border
    # Any other lies inside the latest such copy, and so repeats what happens at the start of the word.
    cover = 0
    for start in range(1, len(word)):
        covered = cover + reach[cover] - start
        if reach[start] > 0:
            cover = start
        elif covered > 0:
            reach[start] = min(reach[start - cover], covered)
    return reach


def match_lengths(text: str, pattern: str) -> list[int]:
    """For each cut in 0..n, how many characters from there on agree with the start of the pattern. O(n + m)."""
    return [min(length, len(pattern)) for length in prefix_reach(pattern + text)[len(pattern):]]


def find_rotations(text: str, pattern: str) -> list[int]:
    """The start of every window of the text that is a rotation of the pattern, in increasing order. O(n + m)."""
    after = match_lengths(text, pattern)
    before = match_lengths(text[::-1], pattern[::-1])[::-1]

    # last_start[first] is the largest `last` for which one cut makes all the windows first..last rotations.
    last_start = [-1] * (len(text) + 1)
    for cut in range(len(text) + 1):
        first = cut - before[cut]
        last_start[first] = max(last_start[first], cut + after[cut] - len(pattern))

    positions = []
    last = -1
    for start in range(len(text)):
        last = max(last, last_start[start])
        if start <= last:
            positions.append(start)
    return positions


def main() -> None:
    text = sys.stdin.readline().rstrip("\r\n")
    pattern = sys.stdin.readline().rstrip("\r\n")
    positions = find_rotations(text, pattern)
    print(len(positions))
    print(" ".join(map(str, positions)))


if __name__ == "__main__":
    main()
