// The longest substring that occurs twice, by a suffix array built with prefix doubling, and Kasai's LCP array.
//
// Idea:  a repeat is a common prefix of two suffixes, and the longest one is shared by neighbours in sorted order.
//        Once the suffixes are ranked by their first k letters, two ranks describe the first 2k letters of each.
// Cost:  O(n log n) time to sort, O(n) to compare the neighbours; O(n) memory.
// Edges: the two occurrences may overlap; a suffix that ends comes before one that goes on; without a repeat only 0 is
//        printed.
// Read:  problems/longest-repeated-substring/editorial.md explains the method.
#include <algorithm>
#include <iostream>
#include <numeric>
#include <string>
#include <vector>

// The suffixes by increasing key[suffix], by counting sort. Equal keys keep their order. O(n + the largest key).
std::vector<int> sorted_by(const std::vector<int>& key, const std::vector<int>& suffixes) {
    std::vector<int> slot(*std::max_element(key.begin(), key.end()) + 1);
    for (const int value : key) ++slot[value];
    std::exclusive_scan(slot.begin(), slot.end(), slot.begin(), 0);  // Now slot[k] is where the first key k goes.
    std::vector<int> sorted(suffixes.size());
    for (const int suffix : suffixes) sorted[slot[key[suffix]]++] = suffix;
    return sorted;
}

// The starts of all suffixes of `text` (a..z, not empty) in dictionary order. O(n log n).
std::vector<int> suffix_array(const std::string& text) {
    const int length = static_cast<int>(text.size());
    std::vector<int> order(length);
    std::iota(order.begin(), order.end(), 0);
    std::vector<int> rank(length);  // It orders the suffixes by their first `known` letters. 0 is the empty suffix's.
    for (int start = 0; start < length; ++start) rank[start] = text[start] - 'a' + 1;

    for (int known = 1; known < length; known *= 2) {
        const std::vector<int> first = rank;
        std::vector<int> second(length);
        for (int start = 0; start + known < length; ++start) second[start] = rank[start + known];
        order = sorted_by(first, sorted_by(second, order));

        int distinct = 1;
        rank[order[0]] = distinct;
        for (int place = 1; place < length; ++place) {
            const int suffix = order[place];
            const int previous = order[place - 1];
            if (first[suffix] != first[previous] || second[suffix] != second[previous]) ++distinct;
            rank[suffix] = distinct;
        }
        if (distinct == length) break;
    }
    return order;
}

// lcp[place] is the length of the longest common prefix of suffixes order[place - 1] and order[place], and lcp[0] is 0.
// Kasai's algorithm. O(n).
std::vector<int> lcp_array(const std::string& text, const std::vector<int>& order) {
    const int length = static_cast<int>(text.size());
    std::vector<int> place_of(length);
    for (int place = 0; place < length; ++place) place_of[order[place]] = place;

    std::vector<int> lcp(length);
    int common = 0;
    for (int start = 0; start < length; ++start) {
        const int place = place_of[start];
        if (place == 0) continue;
        const int other = order[place - 1];
        while (std::max(start, other) + common < length && text[start + common] == text[other + common]) ++common;
        lcp[place] = common;
        if (common > 0) --common;  // The next suffix shares at least the rest with its own neighbour.
    }
    return lcp;
}

// One longest substring of `text` that occurs twice. O(n log n).
std::string longest_repeat(const std::string& text) {
    const std::vector<int> order = suffix_array(text);
    const std::vector<int> lcp = lcp_array(text, order);
    const auto best = std::max_element(lcp.begin(), lcp.end()) - lcp.begin();
    return text.substr(order[best], lcp[best]);
}

int main() {
    std::string text;
    std::cin >> text;

    const std::string repeat = longest_repeat(text);
    std::cout << repeat.size() << '\n';
    if (!repeat.empty()) std::cout << repeat << '\n';
}
