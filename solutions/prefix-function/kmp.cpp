// The prefix function (LPS array) of a text.
//
// Idea:  a border of text[0..i] is a border of text[0..i-1] plus one character. Try those from the longest down; the
//        next shorter border of a string is the longest border of the current one, which the table already holds.
// Cost:  O(n) time and memory: the border grows by at most one a character, and every fallback shrinks it.
// Edges: a string is not its own border, so the table starts with 0; the line may hold spaces.
// Read:  problems/prefix-function/editorial.md explains the method.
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

int main() {
    std::ios::sync_with_stdio(false);
    std::string text;
    std::getline(std::cin, text);

    const char* separator = "";
    for (const int border : prefix_function(text)) {
        std::cout << separator << border;
        separator = " ";
    }
    std::cout << '\n';
}
