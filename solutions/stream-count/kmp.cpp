// How often a pattern occurs in a text that is too long to hold, by Knuth-Morris-Pratt.
//
// Idea:  all that the search remembers of the text is one number, the length of the current partial match. So the text
//        can arrive in blocks, each thrown away once it has been read.
// Cost:  O(n + m) time; O(m) memory, whatever the length of the text.
// Edges: a match may span any number of blocks; the line end is not in the pattern, so it needs no special care.
// Read:  problems/stream-count/editorial.md explains the method.
#include <iostream>
#include <string>
#include <string_view>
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

// Counts the occurrences of a pattern, which is not empty, in a text that is fed to it piece by piece.
class StreamCounter {
public:
    explicit StreamCounter(const std::string& pattern) : pattern_(pattern), lps_(prefix_function(pattern)) {}

    // Takes the next piece of the text. All calls together cost O(n).
    void feed(std::string_view piece) {
        const int pattern_length = static_cast<int>(pattern_.size());
        for (const char character : piece) {
            while (matched_ > 0 && character != pattern_[matched_]) matched_ = lps_[matched_ - 1];
            if (character == pattern_[matched_]) ++matched_;
            if (matched_ == pattern_length) {
                ++count_;
                matched_ = lps_[matched_ - 1];  // The next occurrence may overlap this one.
            }
        }
    }

    long long count() const { return count_; }

private:
    std::string pattern_;
    std::vector<int> lps_;
    int matched_ = 0;
    long long count_ = 0;
};

int main() {
    std::ios::sync_with_stdio(false);
    std::string pattern;
    std::getline(std::cin, pattern);

    StreamCounter counter(pattern);
    char block[65536];
    while (std::cin) {
        std::cin.read(block, sizeof block);
        counter.feed(std::string_view(block, std::cin.gcount()));
    }
    std::cout << counter.count() << '\n';
}
