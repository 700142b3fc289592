// The longest substring that occurs twice, by KMP. This solves only the group "small", and is too slow for "large".
//
// Idea:  the first occurrence of a repeat starts some suffix. Within that suffix the second occurrence makes it a
//        border, so the answer is the largest value in any suffix's table.
// Cost:  O(n²) time and O(n) memory. For the group "large" see prefix-doubling.cpp.
// Edges: the two occurrences may overlap; without a repeat only 0 is printed.
// Read:  problems/longest-repeated-substring/editorial.md explains the method.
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

// One longest substring of `text` that occurs twice. O(n²).
std::string longest_repeat(const std::string& text) {
    const int length = static_cast<int>(text.size());
    int best_start = 0;
    int best_length = 0;
    for (int start = 0; start < length; ++start) {
        for (const int border : prefix_function(text.substr(start))) {
            if (border > best_length) {
                best_start = start;
                best_length = border;
            }
        }
    }
    return text.substr(best_start, best_length);
}

int main() {
    std::string text;
    std::cin >> text;

    const std::string repeat = longest_repeat(text);
    std::cout << repeat.size() << '\n';
    if (!repeat.empty()) std::cout << repeat << '\n';
}
