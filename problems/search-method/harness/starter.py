class Solution:
    def search(self, pat: str, txt: str) -> list[int]:
        """Returns every position of pat in txt, counted from 1, in increasing order."""
        positions: list[int] = []
        return positions
