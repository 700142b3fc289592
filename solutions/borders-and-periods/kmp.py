"""Every border of a text, its shortest period and its power, from the prefix function.

Idea:  the borders of a text are its longest border, that border's longest border, and so on. A border b is the same
       fact as a period n - b, and the text is a repetition exactly when its shortest period divides n.
Cost:  O(n) time and memory.
Edges: with no border the period is n; a period that does not divide n gives power 1; the line may hold spaces.
Read:  problems/borders-and-periods/editorial.md explains the method.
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


def all_borders(lps: list[int]) -> list[int]:
    """The lengths of all non-empty borders of the text whose table is `lps`, in increasing order. O(n)."""
    borders = []
    border = lps[-1]
    while border > 0:
        borders.append(border)
        border = lps[border - 1]
    return borders[::-1]


def shortest_period(lps: list[int]) -> int:
    return len(lps) - lps[-1]


def power(lps: list[int]) -> int:
    """The most copies of one string that make up the text."""
    copies, rest = divmod(len(lps), shortest_period(lps))
    return copies if rest == 0 else 1


def main() -> None:
    lps = prefix_function(sys.stdin.readline().rstrip("\r\n"))
    borders = all_borders(lps)
    print(len(borders))
    print(" ".join(map(str, borders)))
    print(shortest_period(lps), power(lps))


if __name__ == "__main__":
    main()
