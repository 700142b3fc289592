// Wrong: restarts at 0 after a match, which loses overlaps.
#include <cstdio>
#include <cstring>

char ring[1000002], pattern[1000002];
int lps[1000000], positions[2000001], count;

int read_line(char* line) {
    return std::strcspn(std::fgets(line, sizeof ring, stdin), "\n");
}

int main() {
    const int n = read_line(ring), m = read_line(pattern);
    for (int i = 1, border = 0; i < m; ++i) {
        while (border > 0 && pattern[i] != pattern[border]) border = lps[border - 1];
        if (pattern[i] == pattern[border]) ++border;
        lps[i] = border;
    }
    for (int i = 0, matched = 0; i < n + m - 1; ++i) {
        while (matched > 0 && ring[i % n] != pattern[matched]) matched = lps[matched - 1];
        if (ring[i % n] == pattern[matched]) ++matched;
        if (matched == m) {
            positions[count++] = i + 1 - m;
            matched = 0;
        }
    }
    std::printf("%d\n", count);
    for (int i = 0; i < count; ++i) std::printf(i > 0 ? " %d" : "%d", positions[i]);
    std::printf("\n");
}
