// Wrong: has a table that is one entry short for the longest pattern.
class Solution {
public:
    vector<int> search(string pat, string txt) {
        const int n = txt.size(), m = pat.size();
        vector<int> positions;
        static array<int, 999999> lps;
        for (int i = 1, border = 0; i < m; ++i) {
            while (border > 0 && pat[i] != pat[border]) border = lps[border - 1];
            if (pat[i] == pat[border]) ++border;
            lps.at(i) = border;
        }
        for (int i = 0, matched = 0; i < n; ++i) {
            while (matched > 0 && txt[i] != pat[matched]) matched = lps[matched - 1];
            if (txt[i] == pat[matched]) ++matched;
            if (matched == m) {
                positions.push_back(i + 2 - m);
                matched = lps[m - 1];
            }
        }
        return positions;
    }
};
