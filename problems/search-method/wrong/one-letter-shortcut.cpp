// Wrong: treats a pattern of one repeated letter apart, and otherwise compares the ends first.
class Solution {
public:
    vector<int> search(string pat, string txt) {
        const int n = txt.size(), m = pat.size();
        vector<int> positions;
        const bool one_letter = memcmp(&pat[0], &pat[1], m - 1) == 0;
        for (int i = 0, run = 0; one_letter && i < n; ++i) {
            run = txt[i] == pat[0] ? run + 1 : 0;
            if (run >= m) positions.push_back(i + 2 - m);
        }
        for (int i = 0; !one_letter && i + m <= n; ++i) {
            if (txt[i] != pat[0] || txt[i + m - 1] != pat[m - 1]) continue;
            int same = 0;
            while (same < m && txt[i + same] == pat[same]) ++same;
            if (same == m) positions.push_back(i + 1);
        }
        return positions;
    }
};
