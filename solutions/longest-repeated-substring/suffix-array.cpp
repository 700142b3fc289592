// The longest substring that occurs twice, by a suffix array built with induced sorting (SA-IS), tuned for speed.
// Study prefix-doubling.cpp first; the editorial works through an example of this one.
//
// Idea:  a repeat is a common prefix of two suffixes, and the longest one is shared by neighbours in sorted order.
//        A suffix is S-type if it is smaller than the next suffix, and L-type if it is larger. An S-type suffix that
//        follows an L-type one is LMS (leftmost S). The order of the LMS suffixes induces the order of all suffixes in
//        two sweeps, and ordering them is the same problem on a reduced string at most half as long.
// Cost:  O(n) time and memory.
// Edges: the two occurrences may overlap; without a repeat only 0 is printed. No sentinel is added: the empty suffix
//        counts as the smallest, so the last suffix is L-type.
// Read:  problems/longest-repeated-substring/editorial.md explains the method.
#include <algorithm>
#include <functional>
#include <iostream>
#include <numeric>
#include <string>
#include <vector>

// Turns each letter into a key: twice the letter, plus one if its suffix is S-type. Keys order suffixes as letters do,
// because within a letter's bucket the L-type suffixes come first. Returns the LMS positions, left to right.
template <class Key>
std::vector<int> classify(std::vector<Key>& keys) {
    const int length = static_cast<int>(keys.size());
    int next = 0;
    for (int i = length - 1; i >= 0; --i) {
        next = 2 * keys[i] + (2 * keys[i] < next);
        keys[i] = static_cast<Key>(next);
    }
    std::vector<int> lms(length / 2 + 1);
    int count = 0;
    for (int i = 1; i < length; ++i) {
        lms[count] = i;  // Written always and kept sometimes: a branch here could not be predicted.
        count += keys[i] & ~keys[i - 1] & 1;
    }
    lms.resize(count);
    return lms;
}

// Fills `order` with all suffixes; those with key k go to bucket[k]..bucket[k + 1]. With the LMS suffixes sorted, this
// is the suffix array. With them in any order, each suffix is sorted by its letters as far as the next LMS position.
template <class Key>
void induce(const std::vector<Key>& keys, const std::vector<int>& bucket, const std::vector<int>& lms,
            std::vector<int>& order) {
    const int length = static_cast<int>(keys.size());
    order.assign(length, 0);  // 0 also marks a free slot: suffix 0 has no predecessor to place.
    std::vector<int> slot = bucket;
    for (const int suffix : lms) order[slot[keys[suffix]]++] = suffix;

    // An L-type suffix is larger than its successor, so a sweep upwards meets the successor first. Neither sweep asks
    // which type it is placing, as that branch could not be predicted: the other type lands behind the sweep, unread.
    slot = bucket;
    order[slot[keys[length - 1]]++] = length - 1;
    for (int rank = 0; rank < length; ++rank) {
        const int before = order[rank] - 1;
        if (before >= 0) order[slot[keys[before]]++] = before;
    }
    // An S-type suffix is smaller than its successor: sweep downwards, filling buckets from their ends.
    slot.assign(bucket.begin() + 1, bucket.end());
    for (int rank = length - 1; rank >= 0; --rank) {
        const int before = order[rank] - 1;
        if (before >= 0) order[--slot[keys[before]]] = before;
    }
}

// An LMS substring runs from one LMS position to the next, and its name is its rank among the distinct ones. Returns
// the reduced string: their names, left to right. `order` is what the unsorted LMS suffixes induce.
template <class Key>
std::vector<int> name_lms_substrings(const std::vector<Key>& keys, const std::vector<int>& lms,
                                     const std::vector<int>& order) {
    const int count = static_cast<int>(lms.size());
    std::vector<int> lms_index(keys.size(), -1);
    for (int index = 0; index < count; ++index) lms_index[lms[index]] = index;
    std::vector<int> sorted(count + 1);
    int found = 0;
    for (const int suffix : order) {
        sorted[found] = lms_index[suffix];
        found += lms_index[suffix] >= 0;
    }
    const auto same = [&](int left, int right) {
        if (std::max(left, right) == count - 1) return false;  // Only the last one reaches the end.
        const Key* key = keys.data();
        // The closing letter is left out, since it opens the next LMS substring, whose name then breaks the tie.
        // Naming the comparison keeps it inline: LMS substrings are too short to be worth a call to memcmp.
        return std::equal(key + lms[left], key + lms[left + 1], key + lms[right], key + lms[right + 1],
                          std::equal_to<>());
    };
    std::vector<int> reduced(count);
    for (int rank = 1, name = 0; rank < count; ++rank) {
        name += !same(sorted[rank - 1], sorted[rank]);
        reduced[sorted[rank]] = name;
    }
    return reduced;
}

// The starts of all suffixes in dictionary order. `keys` is not empty and holds letters in [0, alphabet); Key has room
// for twice a letter plus one. O(n + alphabet).
template <class Key>
std::vector<int> suffix_array(std::vector<Key> keys, int alphabet) {
    const std::vector<int> lms = classify(keys);
    const int count = static_cast<int>(lms.size());
    std::vector<int> bucket(2 * alphabet + 1);
    for (const Key key : keys) ++bucket[key + 1];
    std::partial_sum(bucket.begin(), bucket.end(), bucket.begin());

    std::vector<int> order;
    induce(keys, bucket, lms, order);
    if (count <= 1) return order;

    const std::vector<int> reduced = name_lms_substrings(keys, lms, order);
    const int distinct = *std::max_element(reduced.begin(), reduced.end()) + 1;
    std::vector<int> sorted(count);
    if (distinct == count) {
        for (int index = 0; index < count; ++index) sorted[reduced[index]] = index;
    } else {
        sorted = suffix_array(reduced, distinct);
    }
    for (int& index : sorted) index = lms[index];
    induce(keys, bucket, sorted, order);
    return order;
}

// One longest substring of `text` (a..z, not empty) that occurs twice. O(n).
std::string longest_repeat(const std::string& text) {
    const int length = static_cast<int>(text.size());
    std::vector<unsigned char> letters(text.begin(), text.end());
    for (unsigned char& letter : letters) letter -= 'a';
    const std::vector<int> order = suffix_array(letters, 26);

    std::vector<int> phi(length, length);  // The next smaller suffix; for the smallest, the empty one.
    for (int rank = 1; rank < length; ++rank) phi[order[rank]] = order[rank - 1];

    // Kasai's LCP step, keeping only the maximum: without its first letter, a suffix loses at most one common letter.
    int best_start = 0;
    int best_length = 0;
    for (int start = 0, common = 0; start < length; ++start) {
        const int other = phi[start];
        const int room = length - std::max(start, other);
        // Most pairs cannot beat the best so far, and one letter shows it. `common` then stays a lower bound.
        if (best_length < room && text[start + best_length] == text[other + best_length]) {
            while (common < room && text[start + common] == text[other + common]) ++common;
        }
        if (common > best_length) {
            best_start = start;
            best_length = common;
        }
        if (common > 0) --common;
    }
    return text.substr(best_start, best_length);
}

int main() {
    std::ios::sync_with_stdio(false);
    std::string text;
    std::getline(std::cin, text);

    const std::string repeat = longest_repeat(text);
    std::cout << repeat.size() << '\n';
    if (!repeat.empty()) std::cout << repeat << '\n';
}
