// Wrong: treats a pattern of one repeated letter apart, and otherwise compares the ends first.
#include <cstdio>
#include <cstring>

char ring[1000002], pattern[1000002];
int positions[2000001], count;
char laps[2000000];

int read_line(char* line) {
    return std::strcspn(std::fgets(line, sizeof ring, stdin), "\n");
}

int main() {
    const int n = read_line(ring), m = read_line(pattern);
    for (int i = 0; i < n + m; ++i) laps[i] = ring[i % n];
    const bool one_letter = m > 0 && std::memcmp(pattern, pattern + 1, m - 1) == 0;
    for (int i = 0, run = 0; one_letter && i < n + m - 1; ++i) {
        run = laps[i] == pattern[0] ? run + 1 : 0;
        if (run >= m) positions[count++] = i + 1 - m;
    }
    for (int i = 0; !one_letter && i < n; ++i) {
        if (m > 0 && (laps[i] != pattern[0] || laps[i + m - 1] != pattern[m - 1])) continue;
        int same = 0;
        while (same < m && laps[i + same] == pattern[same]) ++same;
        if (same == m) positions[count++] = i;
    }
    std::printf("%d\n", count);
    for (int i = 0; i < count; ++i) std::printf(i > 0 ? " %d" : "%d", positions[i]);
    std::printf("\n");
}
