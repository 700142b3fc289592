// Wrong: reads the whole text before it searches.
#include <cstdio>
#include <cstring>

char pattern[100002];
char text[50000002];
int lps[100000], count;

int main() {
    const int m = std::strcspn(std::fgets(pattern, sizeof pattern, stdin), "\n");
    for (int i = 1, border = 0; i < m; ++i) {
        while (border > 0 && pattern[i] != pattern[border]) border = lps[border - 1];
        if (pattern[i] == pattern[border]) ++border;
        lps[i] = border;
    }
    std::fgets(text, sizeof text, stdin);
    for (int i = 0, matched = 0; text[i] >= ' '; ++i) {
        while (matched > 0 && text[i] != pattern[matched]) matched = lps[matched - 1];
        if (text[i] == pattern[matched]) ++matched;
        if (matched == m) {
            ++count;
            matched = lps[m - 1];
        }
    }
    std::printf("%d\n", count);
}
