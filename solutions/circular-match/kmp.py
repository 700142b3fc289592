"""Every position of a pattern on a ring of text, by Knuth-Morris-Pratt.

Idea:  walk round the ring for n + m - 1 steps. That is just enough to finish a match that starts at the last
       position, and too few to finish one that starts at position n, which is position 0 again.
Cost:  O(n + m) time; O(m) memory besides the ring and the answer.
Edges: the pattern may be longer than the ring, by any number of laps; neither is empty; spaces count.
Read:  problems/circular-match/editorial.md explains the method.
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


def find_on_ring(ring: str, pattern: str) -> list[int]:
    """Every start in [0, n) from which the ring spells the pattern, in increasing order. O(n + m)."""
    lps = prefix_function(pattern)
    positions = []
    matched = 0
    for step in range(len(ring) + len(pattern) - 1):
        character = ring[step % len(ring)]
        while matched > 0 and character != pattern[matched]:
            matched = lps[matched - 1]
        if character == pattern[matched]:
            matched += 1
        if matched == len(pattern):
            positions.append(step + 1 - len(pattern))
            matched = lps[matched - 1]  # The next occurrence may overlap this one.
    return positions


def main() -> None:
    ring = sys.stdin.readline().rstrip("\r\n")
    pattern = sys.stdin.readline().rstrip("\r\n")
    positions = find_on_ring(ring, pattern)
    print(len(positions))
    print(" ".join(map(str, positions)))


if __name__ == "__main__":
    main()
