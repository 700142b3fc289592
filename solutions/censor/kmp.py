"""Delete the leftmost occurrence of a pattern until none is left, with KMP states on a stack.

Idea:  keep the letters that have survived so far on a stack, each with the matcher's state after it. A match pops the
       pattern, and the state left on top is the one that the matcher would be in had those letters never come.
Cost:  O(n + m) time and memory.
Edges: a deletion can make a new occurrence; nothing may be left; the pattern may be longer than the text.
Read:  problems/censor/editorial.md explains the method.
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


def censor(text: str, pattern: str) -> tuple[str, list[int]]:
    """What is left of `text` when `pattern`, which is not empty, no longer occurs, and the stack of states. O(n + m).

    states[i] is how much of the pattern is matched after i kept letters.
    """
    lps = prefix_function(pattern)
    kept = []
    states = [0]
    for letter in text:
        matched = states[-1]
        while matched > 0 and letter != pattern[matched]:
            matched = lps[matched - 1]
        if letter == pattern[matched]:
            matched += 1
        kept.append(letter)
        states.append(matched)
        if matched == len(pattern):
            del kept[-len(pattern):]
            del states[-len(pattern):]
    return "".join(kept), states


def main() -> None:
    text, pattern = sys.stdin.read().split()
    kept, _ = censor(text, pattern)
    print(len(kept))
    print(kept)


if __name__ == "__main__":
    main()
