// Reads at most 1,999,999 letters of the text.
#include <cstdio>
#include <vector>

int next[500001][26], failure[500001];

int main() {
    static char text[2000000], pattern[500001];
    int count = 0;
    std::scanf("%1999999s%*[a-z]", text);
    std::scanf("%d", &count);
    std::vector<int> ends(count), order{0};
    int nodes = 1;
    for (int& node : ends) {
        std::scanf("%s", pattern);
        for (int i = 0; pattern[i]; ++i) {
            int& child = next[node][pattern[i] - 'a'];
            if (!child) child = nodes++;
            node = child;
        }
    }
    for (size_t done = 0; done < order.size(); ++done) {
        const int node = order[done];
        for (int letter = 0; letter < 26; ++letter) {
            int& child = next[node][letter];
            if (child) order.push_back(child);
            if (node) (child ? failure[child] : child) = next[failure[node]][letter];
        }
    }
    std::vector<int> visits(nodes);
    for (int i = 0, state = 0; text[i]; ++i) {
        state = next[state][text[i] - 'a'];
        ++visits[state];
    }
    for (size_t i = order.size() - 1; i > 0; --i) visits[failure[order[i]]] += visits[order[i]];
    for (const int node : ends) std::printf("%d\n", visits[node]);
}
