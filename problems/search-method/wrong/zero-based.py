# Wrong: counts positions from 0.
class Solution:
    def search(self, pat, txt):
        lps = [0] * len(pat)
        border = 0
        for i in range(1, len(pat)):
            while border > 0 and pat[i] != pat[border]:
                border = lps[border - 1]
            if pat[i] == pat[border]:
                border += 1
            lps[i] = border
        positions = []
        matched = 0
        for i, letter in enumerate(txt):
            while matched > 0 and letter != pat[matched]:
                matched = lps[matched - 1]
            if letter == pat[matched]:
                matched += 1
            if matched == len(pat):
                positions.append(i + 1 - len(pat))
                matched = lps[-1]
        return positions
