// Follows the output links and counts the occurrences one by one.
#include <cstdio>
#include <vector>

int next[500001][26], failure[500001], output[500001];
bool is_end[500001];

int main() {
    static char text[2000001], pattern[500001];
    int count = 0;
    std::scanf("%s %d", text, &count);
    std::vector<int> ends(count), order{0};
    int nodes = 1;
    for (int& node : ends) {
        std::scanf("%s", pattern);
        for (int i = 0; pattern[i]; ++i) {
            int& child = next[node][pattern[i] - 'a'];
            if (!child) child = nodes++;
            node = child;
        }
        is_end[node] = true;
    }
    for (size_t done = 0; done < order.size(); ++done) {
        const int node = order[done];
        for (int letter = 0; letter < 26; ++letter) {
            int& child = next[node][letter];
            if (child) order.push_back(child);
            if (node) (child ? failure[child] : child) = next[failure[node]][letter];
        }
        output[node] = is_end[failure[node]] ? failure[node] : output[failure[node]];
    }
    std::vector<int> visits(nodes);
    for (int i = 0, state = 0; text[i]; ++i) {
        state = next[state][text[i] - 'a'];
        for (int node = state; node; node = output[node]) ++visits[node];
    }
    for (const int node : ends) std::printf("%d\n", visits[node]);
}
