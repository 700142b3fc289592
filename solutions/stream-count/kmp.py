"""How often a pattern occurs in a text that is too long to hold, by Knuth-Morris-Pratt.

Idea:  all that the search remembers of the text is one number, the length of the current partial match. So the text
       can arrive in blocks, each thrown away once it has been read.
Cost:  O(n + m) time; O(m) memory, whatever the length of the text.
Edges: a match may span any number of blocks; the line end is not in the pattern, so it needs no special care.
Read:  problems/stream-count/editorial.md explains the method.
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


class StreamCounter:
    """Counts the occurrences of a pattern, which is not empty, in a text that is fed to it piece by piece."""

    def __init__(self, pattern: str) -> None:
        self.pattern = pattern
        self.lps = prefix_function(pattern)
        self.matched = 0
        self.count = 0

    def feed(self, piece: str) -> None:
        """Takes the next piece of the text. All calls together cost O(n)."""
        pattern, lps, matched, count = self.pattern, self.lps, self.matched, self.count  # Locals are faster.
        pattern_length = len(pattern)
        for character in piece:
            while matched > 0 and character != pattern[matched]:
                matched = lps[matched - 1]
            if character == pattern[matched]:
                matched += 1
                if matched == pattern_length:
                    count += 1
                    matched = lps[-1]  # The next occurrence may overlap this one.
        self.matched, self.count = matched, count


def main() -> None:
    counter = StreamCounter(sys.stdin.readline().rstrip("\r\n"))
    while block := sys.stdin.read(65536):
        counter.feed(block)
    print(counter.count)


if __name__ == "__main__":
    main()
