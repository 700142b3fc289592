// The input of the problems that look for many patterns in one text.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "common/reader.hpp"

namespace kit {

constexpr int max_pattern_letters = 500'000;

struct Dictionary {
    std::string text;
    std::vector<std::string> patterns;
};

inline Dictionary read_dictionary(Reader& reader, int max_text, int max_patterns, bool small) {
    const std::string alphabet = letters();
    Dictionary input{reader.line("text", 1, max_text, alphabet), {}};
    input.patterns.resize(reader.integer("k", 1, max_patterns));
    long long total = 0;
    for (std::string& pattern : input.patterns) {
        pattern = reader.line("pattern", 1, max_pattern_letters, alphabet);
        total += std::ssize(pattern);
        reader.require(total <= max_pattern_letters, "the patterns have too many letters in all");
    }
    reader.bound("pattern_letters", total, 1, max_pattern_letters);
    reader.require(!small || (input.text.size() <= 2'000 && total <= 2'000), "too long for the group small");
    return input;
}

// How often each pattern occurs, for a limit on the size of the output. By Aho-Corasick: see multi-pattern-count.
inline std::vector<int> occurrences(const Dictionary& input) {
    std::vector<std::array<int, 26>> next(1);
    std::vector<int> ends;
    for (const std::string& pattern : input.patterns) {
        int node = 0;
        for (const char letter : pattern) {
            if (next[node][letter - 'a'] == 0) {
                next[node][letter - 'a'] = static_cast<int>(next.size());
                next.emplace_back();
            }
            node = next[node][letter - 'a'];
        }
        ends.push_back(node);
    }
    std::vector<int> failure(next.size());
    std::vector<int> by_depth{0};
    for (std::size_t done = 0; done < by_depth.size(); ++done) {
        const int node = by_depth[done];
        for (int letter = 0; letter < 26; ++letter) {
            int& child = next[node][letter];
            if (child != 0) by_depth.push_back(child);
            if (node != 0) (child != 0 ? failure[child] : child) = next[failure[node]][letter];
        }
    }
    std::vector<int> visits(next.size());
    int state = 0;
    for (const char letter : input.text) {
        state = next[state][letter - 'a'];
        ++visits[state];
    }
    for (; by_depth.size() > 1; by_depth.pop_back()) visits[failure[by_depth.back()]] += visits[by_depth.back()];
    for (int& end : ends) end = visits[end];
    return ends;
}

}  // namespace kit
