// Every border of a text, its shortest period and its power, from the prefix function.
//
// Idea:  the borders of a text are its longest border, that border's longest border, and so on. A border b is the same
//        fact as a period n - b, and the text is a repetition exactly when its shortest period divides n.
// Cost:  O(n) time and memory.
// Edges: with no border the period is n; a period that does not divide n gives power 1; the line may hold spaces.
// Read:  problems/borders-and-periods/editorial.md explains the method.
#include <algorithm>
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

// The lengths of all non-empty borders of the text whose table is `lps`, in increasing order. O(n).
std::vector<int> all_borders(const std::vector<int>& lps) {
    std::vector<int> borders;
    for (int border = lps.back(); border > 0; border = lps[border - 1]) borders.push_back(border);
    std::reverse(borders.begin(), borders.end());
    return borders;
}

int shortest_period(const std::vector<int>& lps) {
    return static_cast<int>(lps.size()) - lps.back();
}

// The most copies of one string that make up the text.
int power(const std::vector<int>& lps) {
    const int length = static_cast<int>(lps.size());
    const int period = shortest_period(lps);
    return length % period == 0 ? length / period : 1;
}

int main() {
    std::ios::sync_with_stdio(false);
    std::string text;
    std::getline(std::cin, text);

    const std::vector<int> lps = prefix_function(text);
    const std::vector<int> borders = all_borders(lps);
    std::cout << borders.size() << '\n';
    const char* separator = "";
    for (const int border : borders) {
        std::cout << separator << border;
        separator = " ";
    }
    std::cout << '\n' << shortest_period(lps) << ' ' << power(lps) << '\n';
}
