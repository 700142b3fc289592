// Every position of a pattern in a text, by Knuth-Morris-Pratt.
//
// Idea:  keep the length of the longest prefix of the pattern that ends at the current character of the text. When it
//        cannot grow, the next candidate is its longest border, so the text is never read twice.
// Cost:  O(n + m) time; O(m) memory besides the text and the answer.
// Edges: matches may overlap; the empty pattern occurs at 0..n; lines may be empty or hold spaces.
// Read:  problems/pattern-search/editorial.md explains the method.
#include <iostream>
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

// The start of every occurrence, in increasing order. O(n + m).
std::vector<int> find_all(const std::string& text, const std::string& pattern) {
    const int text_length = static_cast<int>(text.size());
    const int pattern_length = static_cast<int>(pattern.size());
    std::vector<int> positions;
    if (pattern.empty()) {
        for (int i = 0; i <= text_length; ++i) positions.push_back(i);
        return positions;
    }
    const std::vector<int> lps = prefix_function(pattern);
    int matched = 0;
    for (int i = 0; i < text_length; ++i) {
        while (matched > 0 && text[i] != pattern[matched]) matched = lps[matched - 1];
        if (text[i] == pattern[matched]) ++matched;
        if (matched == pattern_length) {
            positions.push_back(i + 1 - pattern_length);
            matched = lps[matched - 1];  // The next occurrence may overlap this one.
        }
    }
    return positions;
}

int main() {
    std::ios::sync_with_stdio(false);
    std::string text;
    std::string pattern;
    std::getline(std::cin, text);
    std::getline(std::cin, pattern);

    const std::vector<int> positions = find_all(text, pattern);
    std::cout << positions.size() << '\n';
    const char* separator = "";
    for (const int position : positions) {
        std::cout << separator << position;
        separator = " ";
    }
    std::cout << '\n';
}
