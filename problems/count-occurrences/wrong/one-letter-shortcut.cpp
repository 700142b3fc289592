// Wrong: treats a pattern of one repeated letter apart, and otherwise compares the ends first.
#include <cstdio>
#include <cstring>

char text[1000002], pattern[1000002];
int count;

int read_line(char* line) {
    return std::strcspn(std::fgets(line, sizeof text, stdin), "\n");
}

int main() {
    const int n = read_line(text), m = read_line(pattern);
    const bool one_letter = m > 0 && std::memcmp(pattern, pattern + 1, m - 1) == 0;
    for (int i = 0, run = 0; one_letter && i < n; ++i) {
        run = text[i] == pattern[0] ? run + 1 : 0;
        if (run >= m) ++count;
    }
    for (int i = 0; !one_letter && i + m <= n; ++i) {
        if (m > 0 && (text[i] != pattern[0] || text[i + m - 1] != pattern[m - 1])) continue;
        int same = 0;
        while (same < m && text[i + same] == pattern[same]) ++same;
        if (same == m) ++count;
    }
    std::printf("%d\n", count);
}
