// How often a pattern occurs in a text, by Knuth-Morris-Pratt.
//
// Idea:  after a full match, go on from the pattern's longest border. It is the longest part of this occurrence that
//        can begin the next one, so overlaps are counted and nothing is compared again.
// Cost:  O(n + m) time; O(m) memory besides the text.
// Edges: the empty pattern occurs n + 1 times; lines may be empty or hold spaces.
// Read:  problems/count-occurrences/editorial.md explains the method.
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

// The number of occurrences, overlapping ones included. O(n + m).
int count_occurrences(const std::string& text, const std::string& pattern) {
    if (pattern.empty()) return static_cast<int>(text.size()) + 1;
    const int pattern_length = static_cast<int>(pattern.size());
    const std::vector<int> lps = prefix_function(pattern);
    int count = 0;
    int matched = 0;
    for (const char character : text) {
        while (matched > 0 && character != pattern[matched]) matched = lps[matched - 1];
        if (character == pattern[matched]) ++matched;
        if (matched == pattern_length) {
            ++count;
            matched = lps[matched - 1];  // The next occurrence may overlap this one.
        }
    }
    return count;
}

int main() {
    std::ios::sync_with_stdio(false);
    std::string text;
    std::string pattern;
    std::getline(std::cin, text);
    std::getline(std::cin, pattern);
    std::cout << count_occurrences(text, pattern) << '\n';
}
