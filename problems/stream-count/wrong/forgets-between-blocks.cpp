// Wrong: starts every block of 1 MB with no partial match.
#include <cstdio>
#include <cstring>

char pattern[100002];
char block[1 << 20];
int lps[100000], count;

int main() {
    const int m = std::strcspn(std::fgets(pattern, sizeof pattern, stdin), "\n");
    for (int i = 1, border = 0; i < m; ++i) {
        while (border > 0 && pattern[i] != pattern[border]) border = lps[border - 1];
        if (pattern[i] == pattern[border]) ++border;
        lps[i] = border;
    }
    while (const int n = std::fread(block, 1, sizeof block, stdin)) {
        for (int i = 0, matched = 0; i < n; ++i) {
            while (matched > 0 && block[i] != pattern[matched]) matched = lps[matched - 1];
            if (block[i] == pattern[matched]) ++matched;
            if (matched == m) {
                ++count;
                matched = lps[m - 1];
            }
        }
    }
    std::printf("%d\n", count);
}
