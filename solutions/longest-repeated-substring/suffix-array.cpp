// The longest substring that occurs twice, by a suffix array built with induced sorting (SA-IS).
//
// Idea:  a repeat is a common prefix of two suffixes, and the longest one is shared by neighbours in sorted order.
//        To sort, call a suffix rising if it is smaller than the next suffix, else falling, and call a rising suffix
//        that follows a falling one a valley. The order of the valleys gives the order of all suffixes in two sweeps,
//        and ordering the valleys is the same problem on a string at most half as long.
// Cost:  O(n) time and memory.
// Edges: the two occurrences may overlap; without a repeat only 0 is printed. No sentinel is added: the empty suffix
//        counts as the smallest, so the last letter is falling.
#include <algorithm>
#include <functional>
#include <iostream>
#include <numeric>
#include <string>
#include <vector>

// Turns each letter into a key: twice the letter, plus one if its suffix is rising. Keys order suffixes as letters do,
// because among suffixes with the same first letter the falling ones come first. Returns the valleys, left to right.
template <class Key>
std::vector<int> classify(std::vector<Key>& keys) {
    const int length = static_cast<int>(keys.size());
    int next = 0;
    for (int i = length - 1; i >= 0; --i) {
        next = 2 * keys[i] + (2 * keys[i] < next);
        keys[i] = static_cast<Key>(next);
    }
    std::vector<int> valleys(length / 2 + 1);
    int count = 0;
    for (int i = 1; i < length; ++i) {
        valleys[count] = i;  // Written always and kept sometimes: a branch here could not be predicted.
        count += keys[i] & ~keys[i - 1] & 1;
    }
    valleys.resize(count);
    return valleys;
}

// Fills `order` with all suffixes; those with key k go to bucket[k]..bucket[k + 1]. With sorted valleys this is the
// suffix array. With valleys in any order, each suffix is sorted by its letters up to and including the next valley.
template <class Key>
void induce(const std::vector<Key>& keys, const std::vector<int>& bucket, const std::vector<int>& valleys,
            std::vector<int>& order) {
    const int length = static_cast<int>(keys.size());
    order.assign(length, 0);  // 0 also marks a free slot: suffix 0 has no predecessor to place.
    std::vector<int> slot = bucket;
    for (const int valley : valleys) order[slot[keys[valley]]++] = valley;

    // A falling suffix is larger than its successor, so a sweep upwards meets the successor first. Neither sweep asks
    // which kind it is placing, as that branch could not be predicted: the other kind lands behind the sweep, unread.
    slot = bucket;
    order[slot[keys[length - 1]]++] = length - 1;
    for (int rank = 0; rank < length; ++rank) {
        const int before = order[rank] - 1;
        if (before >= 0) order[slot[keys[before]]++] = before;
    }
    // A rising suffix is smaller than its successor: sweep downwards, filling buckets from their ends.
    slot.assign(bucket.begin() + 1, bucket.end());
    for (int rank = length - 1; rank >= 0; --rank) {
        const int before = order[rank] - 1;
        if (before >= 0) order[--slot[keys[before]]] = before;
    }
}

// A piece runs from a valley up to the next one. Returns the rank of each piece among the distinct pieces, left to
// right, given the `order` that unsorted valleys induce.
template <class Key>
std::vector<int> name_pieces(const std::vector<Key>& keys, const std::vector<int>& valleys,
                             const std::vector<int>& order) {
    const int count = static_cast<int>(valleys.size());
    std::vector<int> piece_at(keys.size(), -1);
    for (int piece = 0; piece < count; ++piece) piece_at[valleys[piece]] = piece;
    std::vector<int> sorted(count + 1);
    int found = 0;
    for (const int suffix : order) {
        sorted[found] = piece_at[suffix];
        found += piece_at[suffix] >= 0;
    }
    const auto same = [&](int left, int right) {
        if (std::max(left, right) == count - 1) return false;  // Only the last piece reaches the end.
        const Key* key = keys.data();
        // Naming the comparison keeps it inline: pieces are too short to be worth a call to memcmp.
        return std::equal(key + valleys[left], key + valleys[left + 1], key + valleys[right], key + valleys[right + 1],
                          std::equal_to<>());
    };
    std::vector<int> names(count);
    for (int rank = 1, name = 0; rank < count; ++rank) {
        name += !same(sorted[rank - 1], sorted[rank]);
        names[sorted[rank]] = name;
    }
    return names;
}

// The starts of all suffixes in dictionary order. `keys` is not empty and holds letters in [0, alphabet); Key has room
// for twice a letter plus one. O(n + alphabet).
template <class Key>
std::vector<int> suffix_array(std::vector<Key> keys, int alphabet) {
    const std::vector<int> valleys = classify(keys);
    const int count = static_cast<int>(valleys.size());
    std::vector<int> bucket(2 * alphabet + 1);
    for (const Key key : keys) ++bucket[key + 1];
    std::partial_sum(bucket.begin(), bucket.end(), bucket.begin());

    std::vector<int> order;
    induce(keys, bucket, valleys, order);
    if (count <= 1) return order;

    const std::vector<int> names = name_pieces(keys, valleys, order);
    const int distinct = *std::max_element(names.begin(), names.end()) + 1;
    std::vector<int> sorted(count);
    if (distinct == count) {
        for (int piece = 0; piece < count; ++piece) sorted[names[piece]] = piece;
    } else {
        sorted = suffix_array(names, distinct);
    }
    for (int& piece : sorted) piece = valleys[piece];
    induce(keys, bucket, sorted, order);
    return order;
}

// One longest substring of `text` (a..z, not empty) that occurs twice. O(n).
std::string longest_repeat(const std::string& text) {
    const int length = static_cast<int>(text.size());
    std::vector<unsigned char> letters(text.begin(), text.end());
    for (unsigned char& letter : letters) letter -= 'a';
    const std::vector<int> order = suffix_array(letters, 26);

    std::vector<int> neighbour(length, length);  // The next smaller suffix; for the smallest, the empty one.
    for (int rank = 1; rank < length; ++rank) neighbour[order[rank]] = order[rank - 1];

    // Kasai's observation: dropping a suffix's first letter costs it at most one letter in common with its neighbour.
    int best_start = 0;
    int best_length = 0;
    for (int start = 0, common = 0; start < length; ++start) {
        const int other = neighbour[start];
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
