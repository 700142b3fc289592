"""Knuth-Morris-Pratt as an interview asks for it: one method, and no input or output.

Idea:  keep the length of the longest prefix of the pattern that ends at the current character of the text. When it
       cannot grow, the next candidate is its longest border, so the text is never read twice.
Cost:  O(n + m) time; O(m) memory besides the answer.
Edges: the pattern is the first argument; positions count from 1; matches may overlap; no match gives an empty list.
Read:  problems/search-method/editorial.md explains the method.
"""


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


class Solution:
    def search(self, pattern: str, text: str) -> list[int]:
        """The 1-based start of every occurrence of a pattern that is not empty, in increasing order. O(n + m)."""
        lps = prefix_function(pattern)
        positions = []
        matched = 0
        for i, character in enumerate(text):
            while matched > 0 and character != pattern[matched]:
                matched = lps[matched - 1]
            if character == pattern[matched]:
                matched += 1
            if matched == len(pattern):
                start = i + 1 - len(pattern)
                positions.append(start + 1)
                matched = lps[matched - 1]  # The next occurrence may overlap this one.
        return positions
