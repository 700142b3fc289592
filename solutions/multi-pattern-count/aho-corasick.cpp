// Count many patterns, with the Aho-Corasick automaton.
//
// Idea:  a pattern ends wherever the automaton stands on its node, or on a node whose failure links lead there. So
//        count the visits to each node, then add each node's count to that of its failure link, deepest nodes first.
// Cost:  O(n + 26 S) time and memory for n letters of text and S letters of patterns, however many occurrences there
//        are.
// Edges: equal patterns share a node and its count; a pattern may end inside another, or outgrow the text.
// Read:  problems/multi-pattern-count/editorial.md explains the method.
#include <array>
#include <iostream>
#include <string>
#include <vector>

constexpr int letters = 26;
constexpr int root = 0;  // nobody's child, so it also marks a missing edge

struct Node {
    std::array<int, letters> next{};
    int failure = root;  // the longest proper suffix of this node's string that is also in the trie
};

// Adds a pattern to the trie. Returns the node where it ends.
int insert(std::vector<Node>& trie, const std::string& pattern) {
    int node = root;
    for (const char letter : pattern) {
        if (trie[node].next[letter - 'a'] == root) {
            trie[node].next[letter - 'a'] = static_cast<int>(trie.size());
            trie.emplace_back();
        }
        node = trie[node].next[letter - 'a'];
    }
    return node;
}

// Sets the failure links, and fills each missing edge with the move that the link would make. Returns the nodes in the
// order visited, which is by depth: a link leads to a shallower node, which is then already complete.
std::vector<int> add_links(std::vector<Node>& trie) {
    std::vector<int> order{root};
    for (size_t done = 0; done < order.size(); ++done) {
        const int node = order[done];
        for (int letter = 0; letter < letters; ++letter) {
            const int child = trie[node].next[letter];
            const int fallback = node == root ? root : trie[trie[node].failure].next[letter];
            if (child == root) {
                trie[node].next[letter] = fallback;
            } else {
                trie[child].failure = fallback;
                order.push_back(child);
            }
        }
    }
    return order;
}

// For each pattern, the number of its occurrences in the text.
std::vector<int> count_all(const std::string& text, const std::vector<std::string>& patterns) {
    std::vector<Node> trie(1);
    std::vector<int> ends(patterns.size());
    for (size_t i = 0; i < patterns.size(); ++i) ends[i] = insert(trie, patterns[i]);
    const std::vector<int> order = add_links(trie);

    std::vector<int> visits(trie.size());
    int state = root;
    for (const char letter : text) {
        state = trie[state].next[letter - 'a'];
        ++visits[state];
    }
    for (size_t i = order.size() - 1; i > 0; --i) visits[trie[order[i]].failure] += visits[order[i]];

    std::vector<int> counts(patterns.size());
    for (size_t i = 0; i < patterns.size(); ++i) counts[i] = visits[ends[i]];
    return counts;
}

int main() {
    std::ios::sync_with_stdio(false);
    std::string text;
    size_t pattern_count = 0;
    std::cin >> text >> pattern_count;
    std::vector<std::string> patterns(pattern_count);
    for (std::string& pattern : patterns) std::cin >> pattern;

    for (const int count : count_all(text, patterns)) std::cout << count << '\n';
}
