// Whether one string is a rotation of another, by Knuth-Morris-Pratt.
//
// Idea:  the rotations of a string of length n are the substrings of length n of that string written twice.
// Cost:  O(n) time and memory.
// Edges: the lengths must be equal; two empty strings are rotations of each other; spaces and letter case count.
// Read:  problems/rotation-check/editorial.md explains the method.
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

// Whether the pattern occurs in the text. O(n + m).
bool contains(const std::string& text, const std::string& pattern) {
    if (pattern.empty()) return true;
    const int pattern_length = static_cast<int>(pattern.size());
    const std::vector<int> lps = prefix_function(pattern);
    int matched = 0;
    for (const char character : text) {
        while (matched > 0 && character != pattern[matched]) matched = lps[matched - 1];
        if (character == pattern[matched]) ++matched;
        if (matched == pattern_length) return true;
    }
    return false;
}

// Whether moving some prefix of `first` to its end gives `second`. O(n).
bool is_rotation(const std::string& first, const std::string& second) {
    return first.size() == second.size() && contains(first + first, second);
}

int main() {
    std::ios::sync_with_stdio(false);
    std::string first;
    std::string second;
    std::getline(std::cin, first);
    std::getline(std::cin, second);
    std::cout << (is_rotation(first, second) ? "YES" : "NO") << '\n';
}
