// Wrong: counts a match only when another character follows it.
#include <cstdio>
#include <cstring>

char pattern[100002];
int lps[100000], count;

int main() {
    const int m = std::strcspn(std::fgets(pattern, sizeof pattern, stdin), "\n");
    for (int i = 1, border = 0; i < m; ++i) {
        while (border > 0 && pattern[i] != pattern[border]) border = lps[border - 1];
        if (pattern[i] == pattern[border]) ++border;
        lps[i] = border;
    }
    for (int character, matched = 0; (character = getchar_unlocked()) >= ' ';) {
        if (matched == m) {
            ++count;
            matched = lps[m - 1];
        }
        while (matched > 0 && character != pattern[matched]) matched = lps[matched - 1];
        if (character == pattern[matched]) ++matched;
    }
    std::printf("%d\n", count);
}
