// Every position of a pattern on a ring of text, by Knuth-Morris-Pratt.
//
// Idea:  walk round the ring for n + m - 1 steps. That is just enough to finish a match that starts at the last
//        position, and too few to finish one that starts at position n, which is position 0 again.
// Cost:  O(n + m) time; O(m) memory besides the ring and the answer.
// Edges: the pattern may be longer than the ring, by any number of laps; neither is empty; spaces count.
// Read:  problems/circular-match/editorial.md explains the method.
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

// Every start in [0, n) from which the ring spells the pattern, in increasing order. O(n + m).
std::vector<int> find_on_ring(const std::string& ring, const std::string& pattern) {
    const int ring_length = static_cast<int>(ring.size());
    const int pattern_length = static_cast<int>(pattern.size());
    const std::vector<int> lps = prefix_function(pattern);
    std::vector<int> positions;
    int matched = 0;
    for (int step = 0; step < ring_length + pattern_length - 1; ++step) {
        const char character = ring[step % ring_length];
        while (matched > 0 && character != pattern[matched]) matched = lps[matched - 1];
        if (character == pattern[matched]) ++matched;
        if (matched == pattern_length) {
            positions.push_back(step + 1 - pattern_length);
            matched = lps[matched - 1];  // The next occurrence may overlap this one.
        }
    }
    return positions;
}

int main() {
    std::ios::sync_with_stdio(false);
    std::string ring;
    std::string pattern;
    std::getline(std::cin, ring);
    std::getline(std::cin, pattern);

    const std::vector<int> positions = find_on_ring(ring, pattern);
    std::cout << positions.size() << '\n';
    const char* separator = "";
    for (const int position : positions) {
        std::cout << separator << position;
        separator = " ";
    }
    std::cout << '\n';
}
