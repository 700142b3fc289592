// Every place where some rotation of a pattern occurs in a text, by the prefix function run in both directions.
//
// Idea:  a rotation is a suffix of the pattern followed by the rest of it. So for each cut in the text, measure how
//        much of the pattern's end lies before the cut and how much of its start lies after. Every window of length m
//        inside that stretch is a rotation.
// Cost:  O(n + m) time and memory.
// Edges: a periodic pattern fits one window in several ways, which count once; the pattern may be longer than the text.
// Read:  problems/rotated-pattern-search/editorial.md explains the method.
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

// reach[start] is the length of the longest prefix of `word` that also begins at `start`, for start in 1..n: the
// Z-function, read off the prefix function. O(n).
std::vector<int> prefix_reach(const std::string& word) {
    const int length = static_cast<int>(word.size());
    const std::vector<int> lps = prefix_function(word);
    std::vector<int> reach(length + 1);
    // A copy of a prefix that outlasts all earlier copies is the longest border at its own end.
    for (int i = 0; i < length; ++i) reach[i + 1 - lps[i]] = lps[i];
    // Any other lies inside the latest such copy, and so repeats what happens at the start of the word.
    int cover = 0;
    for (int start = 1; start < length; ++start) {
        const int covered = cover + reach[cover] - start;
        if (reach[start] > 0) {
            cover = start;
        } else if (covered > 0) {
            reach[start] = std::min(reach[start - cover], covered);
        }
    }
    return reach;
}

// For each cut in 0..n, how many characters from there on agree with the start of the pattern. O(n + m).
std::vector<int> match_lengths(const std::string& text, const std::string& pattern) {
    const int pattern_length = static_cast<int>(pattern.size());
    std::vector<int> lengths = prefix_reach(pattern + text);
    lengths.erase(lengths.begin(), lengths.begin() + pattern_length);
    for (int& length : lengths) length = std::min(length, pattern_length);
    return lengths;
}

std::string reversed(const std::string& word) {
    return {word.rbegin(), word.rend()};
}

// The start of every window of the text that is a rotation of the pattern, in increasing order. O(n + m).
std::vector<int> find_rotations(const std::string& text, const std::string& pattern) {
    const int text_length = static_cast<int>(text.size());
    const int pattern_length = static_cast<int>(pattern.size());
    const std::vector<int> after = match_lengths(text, pattern);
    const std::vector<int> before = match_lengths(reversed(text), reversed(pattern));

    // last_start[first] is the largest `last` for which one cut makes all the windows first..last rotations.
    std::vector<int> last_start(text_length + 1, -1);
    for (int cut = 0; cut <= text_length; ++cut) {
        const int first = cut - before[text_length - cut];
        last_start[first] = std::max(last_start[first], cut + after[cut] - pattern_length);
    }

    std::vector<int> positions;
    int last = -1;
    for (int start = 0; start < text_length; ++start) {
        last = std::max(last, last_start[start]);
        if (start <= last) positions.push_back(start);
    }
    return positions;
}

int main() {
    std::ios::sync_with_stdio(false);
    std::string text;
    std::string pattern;
    std::getline(std::cin, text);
    std::getline(std::cin, pattern);

    const std::vector<int> positions = find_rotations(text, pattern);
    std::cout << positions.size() << '\n';
    const char* separator = "";
    for (const int position : positions) {
        std::cout << separator << position;
        separator = " ";
    }
    std::cout << '\n';
}
