// Wrong: runs a linear rotation check on every window.
#include <cstdio>
#include <cstring>

char text[1000002], pattern[1000002];
int lps[300000], positions[1000000], count;

int read_line(char* line) {
    return std::strcspn(std::fgets(line, sizeof text, stdin), "\n");
}

int main() {
    const int n = read_line(text), m = read_line(pattern);
    for (int i = 1, border = 0; i < m; ++i) {
        while (border > 0 && pattern[i] != pattern[border]) border = lps[border - 1];
        if (pattern[i] == pattern[border]) ++border;
        lps[i] = border;
    }
    for (int start = 0; start + m <= n; ++start) {
        int matched = 0;
        for (int i = 0; i < 2 * m && matched < m; ++i) {
            const char letter = text[start + i % m];
            while (matched > 0 && letter != pattern[matched]) matched = lps[matched - 1];
            if (letter == pattern[matched]) ++matched;
        }
        if (matched == m) positions[count++] = start;
    }
    std::printf("%d\n", count);
    for (int i = 0; i < count; ++i) std::printf(i > 0 ? " %d" : "%d", positions[i]);
    std::printf("\n");
}
