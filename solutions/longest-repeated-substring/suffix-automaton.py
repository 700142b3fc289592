"""Longest repeated substring, with a suffix automaton.

Idea:  a repeated substring is a suffix of some prefix that also occurred earlier. The automaton is built letter by
       letter, and the suffix link of the newest state leads to the longest such suffix.
Cost:  O(26 n) time and memory; there are at most 2n states.
Edges: the occurrences may overlap; with no repeated letter the answer is empty.
Read:  problems/longest-repeated-substring/editorial.md explains the method.
"""
import sys
from array import array

LETTERS = 26
NONE = -1


class SuffixAutomaton:
    """Accepts the substrings of the letters added so far. A state stands for those that end at the same positions."""

    def __init__(self, capacity: int) -> None:
        # One flat table, at state * LETTERS + letter: a dict for each state would take twice the memory.
        self.moves = array("i", [NONE]) * (2 * capacity * LETTERS)
        self.longest = array("i", [0])  # the length of the state's longest substring
        self.link = array("i", [NONE])  # the state of its longest suffix that ends at more positions
        self.last = 0  # the state of the whole text

    def add_state(self, longest: int, link: int) -> int:
        self.longest.append(longest)
        self.link.append(link)
        return len(self.link) - 1

    def split(self, source: int, letter: int) -> int:
        """Gives a state of their own to the substrings that reach a state from `source` or its suffixes."""
        moves = self.moves
        target = moves[source * LETTERS + letter]
        clone = self.add_state(self.longest[source] + 1, self.link[target])
        moves[clone * LETTERS:(clone + 1) * LETTERS] = moves[target * LETTERS:(target + 1) * LETTERS]
        self.link[target] = clone
        while source != NONE and moves[source * LETTERS + letter] == target:
            moves[source * LETTERS + letter] = clone
            source = self.link[source]
        return clone

    def extend(self, letter: int) -> int:
        """Appends a letter (0 to 25). Returns the length of the longest suffix that also occurred earlier."""
        moves, longest, link = self.moves, self.longest, self.link
        source = self.last
        self.last = self.add_state(longest[source] + 1, 0)
        while source != NONE and moves[source * LETTERS + letter] == NONE:
            moves[source * LETTERS + letter] = self.last
            source = link[source]
        if source == NONE:
            return 0
        target = moves[source * LETTERS + letter]
        if longest[target] > longest[source] + 1:
            target = self.split(source, letter)
        link[self.last] = target
        return longest[target]


def repeated_suffixes(text: str) -> list[int]:
    """For each i, the length of the longest suffix of text[0..i] that also ends before i."""
    automaton = SuffixAutomaton(len(text))
    return [automaton.extend(ord(letter) - ord("a")) for letter in text]


def longest_repeat(text: str) -> str:
    lengths = repeated_suffixes(text)
    best = max(lengths)
    end = lengths.index(best) + 1
    return text[end - best:end]


def main() -> None:
    repeat = longest_repeat(sys.stdin.readline().strip())
    print(len(repeat))
    if repeat:
        print(repeat)


if __name__ == "__main__":
    main()
