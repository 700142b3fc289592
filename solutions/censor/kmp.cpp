// Delete the leftmost occurrence of a pattern until none is left, with KMP states on a stack.
//
// Idea:  keep the letters that have survived so far on a stack, each with the matcher's state after it. A match pops
//        the pattern, and the state left on top is the one that the matcher would be in had those letters never come.
// Cost:  O(n + m) time and memory.
// Edges: a deletion can make a new occurrence; nothing may be left; the pattern may be longer than the text.
// Read:  problems/censor/editorial.md explains the method.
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

// What is left of `text` when `pattern`, which is not empty, no longer occurs. O(n + m).
std::string censor(const std::string& text, const std::string& pattern) {
    const int pattern_length = static_cast<int>(pattern.size());
    const std::vector<int> lps = prefix_function(pattern);
    std::string kept;
    std::vector<int> states{0};  // states[i]: how much of the pattern is matched after i kept letters.
    for (const char letter : text) {
        int matched = states.back();
        while (matched > 0 && letter != pattern[matched]) matched = lps[matched - 1];
        if (letter == pattern[matched]) ++matched;
        kept.push_back(letter);
        states.push_back(matched);
        if (matched == pattern_length) {
            kept.resize(kept.size() - pattern_length);
            states.resize(states.size() - pattern_length);
        }
    }
    return kept;
}

int main() {
    std::ios::sync_with_stdio(false);
    std::string text;
    std::string pattern;
    std::cin >> text >> pattern;

    const std::string kept = censor(text, pattern);
    std::cout << kept.size() << '\n' << kept << '\n';
}
