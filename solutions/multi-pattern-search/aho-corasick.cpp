// Search for many patterns, with the Aho-Corasick automaton.
//
// Idea:  put the patterns in a trie. A node's failure link is KMP's border: the longest proper suffix of its string
//        that is also in the trie. Its output link skips to the longest such suffix that is a whole pattern, so
//        reporting costs one step for each occurrence.
// Cost:  O(n + 26 S + z) time for n letters of text, S letters of patterns and z positions; O(n + 26 S + z) memory.
// Edges: equal patterns share a node and its positions; a pattern may end inside another, or outgrow the text.
// Read:  problems/multi-pattern-search/editorial.md explains the method.
#include <array>
#include <iostream>
#include <queue>
#include <string>
#include <vector>

constexpr int letters = 26;
constexpr int root = 0;  // nobody's child and no pattern's end, so it also stands for "none"

struct Node {
    std::array<int, letters> next{};
    int failure = root;
    int output = root;
    int pattern = -1;  // the first pattern that ends here
};

// Adds pattern number `index` to the trie. Returns the number of its first copy.
int insert(std::vector<Node>& trie, const std::string& pattern, int index) {
    int node = root;
    for (const char letter : pattern) {
        if (trie[node].next[letter - 'a'] == root) {
            trie[node].next[letter - 'a'] = static_cast<int>(trie.size());
            trie.emplace_back();
        }
        node = trie[node].next[letter - 'a'];
    }
    if (trie[node].pattern < 0) trie[node].pattern = index;
    return trie[node].pattern;
}

// Sets the links, and fills each missing edge with the move that the failure link would make. Goes breadth first: a
// link leads to a shallower node, which is then already complete.
void add_links(std::vector<Node>& trie) {
    std::queue<int> waiting;
    for (waiting.push(root); !waiting.empty(); waiting.pop()) {
        const int node = waiting.front();
        for (int letter = 0; letter < letters; ++letter) {
            const int child = trie[node].next[letter];
            const int fallback = node == root ? root : trie[trie[node].failure].next[letter];
            if (child == root) {
                trie[node].next[letter] = fallback;
            } else {
                trie[child].failure = fallback;
                trie[child].output = trie[fallback].pattern >= 0 ? fallback : trie[fallback].output;
                waiting.push(child);
            }
        }
    }
}

// For each pattern, the increasing positions where it starts in the text.
std::vector<std::vector<int>> find_all(const std::string& text, const std::vector<std::string>& patterns) {
    std::vector<Node> trie(1);
    std::vector<int> first_copy(patterns.size());
    for (size_t i = 0; i < patterns.size(); ++i) first_copy[i] = insert(trie, patterns[i], static_cast<int>(i));
    add_links(trie);

    std::vector<std::vector<int>> positions(patterns.size());
    int state = root;
    for (size_t i = 0; i < text.size(); ++i) {
        state = trie[state].next[text[i] - 'a'];
        for (int node = state; node != root; node = trie[node].output) {
            const int found = trie[node].pattern;
            if (found >= 0) positions[found].push_back(static_cast<int>(i + 1 - patterns[found].size()));
        }
    }
    for (size_t i = 0; i < patterns.size(); ++i) positions[i] = positions[first_copy[i]];
    return positions;
}

int main() {
    std::ios::sync_with_stdio(false);
    std::string text;
    size_t pattern_count = 0;
    std::cin >> text >> pattern_count;
    std::vector<std::string> patterns(pattern_count);
    for (std::string& pattern : patterns) std::cin >> pattern;

    for (const std::vector<int>& positions : find_all(text, patterns)) {
        std::cout << positions.size();
        for (const int position : positions) std::cout << ' ' << position;
        std::cout << '\n';
    }
}
