"""Search for many patterns, with the Aho-Corasick automaton.

Idea:  put the patterns in a trie. A node's failure link is KMP's border: the longest proper suffix of its string that
       is also in the trie. Its output link skips to the longest such suffix that is a whole pattern, so reporting costs
       one step for each occurrence.
Cost:  O(n + S + z) time and memory for n letters of text, S letters of patterns and z positions.
Edges: equal patterns share a node and its positions; a pattern may end inside another, or outgrow the text.
Read:  problems/multi-pattern-search/editorial.md explains the method.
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


def output_links(trie: Trie) -> list[int]:
    """For each node, its longest proper suffix that is a pattern, or the root if there is none."""
    ends = set(trie.ends)
    output = [ROOT] * len(trie.children)
    for node in trie.order:
        suffix = trie.failure[node]
        output[node] = suffix if suffix in ends else output[suffix]
    return output


def find_all(text: str, patterns: list[str]) -> list[list[int]]:
    """For each pattern, the increasing positions where it starts in the text."""
    trie = Trie(patterns)
    output = output_links(trie)
    stops: dict[int, list[int]] = {node: [] for node in trie.ends}  # just past each occurrence
    state = ROOT
    for stop, letter in enumerate(text, 1):
        state = trie.step(state, letter)
        node = state if state in stops else output[state]
        while node != ROOT:
            stops[node].append(stop)
            node = output[node]
    return [[stop - len(pattern) for stop in stops[node]] for pattern, node in zip(patterns, trie.ends)]


def main() -> None:
    text, _, *patterns = sys.stdin.read().split()
    for positions in find_all(text, patterns):
        print(" ".join(map(str, [len(positions), *positions])))


if __name__ == "__main__":
    main()
