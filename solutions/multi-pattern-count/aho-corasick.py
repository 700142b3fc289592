"""Count many patterns, with the Aho-Corasick automaton.

Idea:  a pattern ends wherever the automaton stands on its node, or on a node whose failure links lead there. So count
       the visits to each node, then add each node's count to that of its failure link, deepest nodes first.
Cost:  O(n + S) time and memory for n letters of text and S letters of patterns, however many occurrences there are.
Edges: equal patterns share a node and its count; a pattern may end inside another, or outgrow the text.
Read:  problems/multi-pattern-count/editorial.md explains the method.
"""
import sys

ROOT = 0


class Trie:
    """The patterns' prefixes, one a node. Only real edges are stored, so a mismatch follows links as KMP does."""

    def __init__(self, patterns: list[str]) -> None:
        self.children: list[dict[str, int]] = [{}]
        self.ends = [self.insert(pattern) for pattern in patterns]  # each pattern's node
        self.failure = [ROOT] * len(self.children)  # the node of the longest proper suffix that is in the trie
        self.order = list(self.children[ROOT].values())  # every node but the root, by depth
        for node in self.order:  # the list grows as it is read: a breadth-first search
            for letter, child in self.children[node].items():
                self.failure[child] = self.step(self.failure[node], letter)
                self.order.append(child)

    def insert(self, pattern: str) -> int:
        node = ROOT
        for letter in pattern:
            node = self.children[node].setdefault(letter, len(self.children))
            if node == len(self.children):
                self.children.append({})
        return node

    def step(self, node: int, letter: str) -> int:
        """The node of the longest suffix of (the node's string + letter) that is in the trie."""
        while node != ROOT and letter not in self.children[node]:
            node = self.failure[node]
        return self.children[node].get(letter, ROOT)


def count_visits(trie: Trie, text: str) -> list[int]:
    """For each node, how many letters of the text leave the automaton there."""
    visits = [0] * len(trie.children)
    state = ROOT
    for letter in text:
        state = trie.step(state, letter)
        visits[state] += 1
    return visits


def sum_along_links(trie: Trie, visits: list[int]) -> list[int]:
    """For each node, the number of occurrences of its string."""
    totals = visits.copy()
    for node in reversed(trie.order):
        totals[trie.failure[node]] += totals[node]
    return totals


def count_all(text: str, patterns: list[str]) -> list[int]:
    trie = Trie(patterns)
    totals = sum_along_links(trie, count_visits(trie, text))
    return [totals[node] for node in trie.ends]


def main() -> None:
    text, _, *patterns = sys.stdin.read().split()
    print(*count_all(text, patterns), sep="\n")


if __name__ == "__main__":
    main()
