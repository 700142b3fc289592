// Knuth-Morris-Pratt as an interview asks for it: one method, and no input or output.
//
// Idea:  keep the length of the longest prefix of the pattern that ends at the current character of the text. When it
//        cannot grow, the next candidate is its longest border, so the text is never read twice.
// Cost:  O(n + m) time; O(m) memory besides the answer.
// Edges: the pattern is the first argument; positions count from 1; matches may overlap; no match gives an empty list.
// Read:  problems/search-method/editorial.md explains the method.
#include <string>
#include <vector>

// lps[i] is the length of the longest proper prefix of pattern[0..i] that is also its suffix. O(m).
std::vector<int> prefix_function(const std::string& pattern) {
    const int length = static_cast<int>(pattern.size());
    std::vector<int> lps(length);
    int border = 0;
    for (int i = 1; i < length; ++i) {
        while (border > 0 && pattern[i] != pattern[border]) border = lps[border - 1];
        if (pattern[i] == pattern[border]) ++border;
        lps[i] = border;
    }
    return lps;
}

class Solution {
public:
    // The 1-based start of every occurrence of a pattern that is not empty, in increasing order. O(n + m).
    std::vector<int> search(const std::string& pattern, const std::string& text) {
        const int text_length = static_cast<int>(text.size());
        const int pattern_length = static_cast<int>(pattern.size());
        const std::vector<int> lps = prefix_function(pattern);
        std::vector<int> positions;
        int matched = 0;
        for (int i = 0; i < text_length; ++i) {
            while (matched > 0 && text[i] != pattern[matched]) matched = lps[matched - 1];
            if (text[i] == pattern[matched]) ++matched;
            if (matched == pattern_length) {
                const int start = i + 1 - pattern_length;
                positions.push_back(start + 1);
                matched = lps[matched - 1];  // The next occurrence may overlap this one.
            }
        }
        return positions;
    }
};
