// Count the strings that lack a pattern, by dynamic programming over the KMP automaton.
//
// Idea:  all that matters about a string's future is the state in which it leaves the KMP matcher. So count the strings
//        in each state, add one letter at a time, and drop those that complete the pattern.
// Cost:  O(nmk) time and O(mk) memory for strings of n letters out of k and a pattern of m.
// Edges: the pattern may be longer than the strings; with one letter the answer is 0 or 1.
// Read:  problems/avoid-pattern/editorial.md explains the method.
#include <iostream>
#include <string>
#include <vector>

constexpr long long modulus = 1'000'000'007;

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

// moves[matched][letter] is how much of the pattern is matched after one more letter, for matched < m. O(mk).
std::vector<std::vector<int>> automaton(const std::string& pattern, int letters) {
    const int pattern_length = static_cast<int>(pattern.size());
    const std::vector<int> lps = prefix_function(pattern);
    std::vector<std::vector<int>> moves(pattern_length, std::vector<int>(letters));
    for (int matched = 0; matched < pattern_length; ++matched) {
        if (matched > 0) moves[matched] = moves[lps[matched - 1]];  // A mismatch does what the border would do.
        moves[matched][pattern[matched] - 'a'] = matched + 1;
    }
    return moves;
}

// The number of strings of `length` letters without `pattern`, which is not empty, modulo `modulus`. O(nmk).
long long count_avoiding(int length, int letters, const std::string& pattern) {
    const int pattern_length = static_cast<int>(pattern.size());
    const std::vector<std::vector<int>> moves = automaton(pattern, letters);
    std::vector<long long> ways(pattern_length);  // ways[matched]: the strings so far that end in that state.
    ways[0] = 1;
    for (int written = 0; written < length; ++written) {
        std::vector<long long> longer(pattern_length + 1);  // The last entry takes the strings that are dropped.
        for (int matched = 0; matched < pattern_length; ++matched) {
            for (const int target : moves[matched]) longer[target] += ways[matched];
        }
        // An entry is a sum of at most mk numbers below 2^30, so it is enough to reduce it now.
        for (int matched = 0; matched < pattern_length; ++matched) ways[matched] = longer[matched] % modulus;
    }
    long long total = 0;
    for (const long long count : ways) total += count;
    return total % modulus;
}

int main() {
    int length = 0;
    int letters = 0;
    std::string pattern;
    std::cin >> length >> letters >> pattern;
    std::cout << count_avoiding(length, letters, pattern) << '\n';
}
