// Wrong: has no room for the line end after the longest pattern.
#include <cstdio>
#include <cstring>

char pattern[100001];
int lps[100000], count;

int main() {
    const int m = std::strcspn(std::fgets(pattern, sizeof pattern, stdin), "\n");
    for (int i = 1, border = 0; i < m; ++i) {
        while (border > 0 && pattern[i] != pattern[border]) border = lps[border - 1];
        if (pattern[i] == pattern[border]) ++border;
        lps[i] = border;
    }
    for (int character, matched = 0; (character = getchar_unlocked()) >= ' ';) {
        while (matched > 0 && character != pattern[matched]) matched = lps[matched - 1];
        if (character == pattern[matched]) ++matched;
        if (matched == m) {
            ++count;
            matched = lps[m - 1];
        }
    }
    std::printf("%d\n", count);
}
