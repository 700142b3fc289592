# Wrong: has a table that is one entry short for the longest pattern.
class Solution:
    def search(self, pat, txt):
        lps = [0] * 999_999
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
                positions.append(i + 2 - len(pat))
                matched = lps[matched - 1]
        return positions
