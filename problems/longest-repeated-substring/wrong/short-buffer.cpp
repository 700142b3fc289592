// Reads at most 499,999 letters.
#include <cstdio>
#include <cstring>

int next[1000000][26], link[1000000], longest[1000000];

int main() {
    static char text[500000];
    std::scanf("%499999s", text);
    const int length = std::strlen(text);
    int best = 0, best_start = 0;
    int states = 1, last = 0;
    link[0] = -1;
    for (int i = 0; i < length; ++i) {
        const int letter = text[i] - 'a';
        int source = last;
        last = states++;
        longest[last] = i + 1;
        for (; source >= 0 && !next[source][letter]; source = link[source]) next[source][letter] = last;
        if (source < 0) continue;
        const int target = link[last] = next[source][letter];
        const int repeat = longest[source] + 1;
        if (repeat > best) best = repeat, best_start = i + 1 - repeat;
        if (longest[target] == repeat) continue;
        const int clone = states++;
        longest[clone] = repeat;
        link[clone] = link[target];
        std::memcpy(next[clone], next[target], sizeof next[clone]);
        link[target] = link[last] = clone;
        for (; source >= 0 && next[source][letter] == target; source = link[source]) next[source][letter] = clone;
    }
    std::printf("%d\n%.*s\n", best, best, text + best_start);
}
