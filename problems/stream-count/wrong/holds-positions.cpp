// Wrong: collects the positions only to count them.
#include <cstdio>
#include <cstring>
#include <vector>

char pattern[100002];
int lps[100000];
std::vector<int> positions;

int main() {
    const int m = std::strcspn(std::fgets(pattern, sizeof pattern, stdin), "\n");
    for (int i = 1, border = 0; i < m; ++i) {
        while (border > 0 && pattern[i] != pattern[border]) border = lps[border - 1];
        if (pattern[i] == pattern[border]) ++border;
        lps[i] = border;
    }
    for (int i = 0, character, matched = 0; (character = getchar_unlocked()) >= ' '; ++i) {
        while (matched > 0 && character != pattern[matched]) matched = lps[matched - 1];
        if (character == pattern[matched]) ++matched;
        if (matched == m) {
            positions.push_back(i + 1 - m);
            matched = lps[m - 1];
        }
    }
    std::printf("%zu\n", positions.size());
}
