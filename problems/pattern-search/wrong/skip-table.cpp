// Wrong: compares from the right and skips by Horspool's table.
#include <cstdio>
#include <cstring>

char text[1000002], pattern[1000002];
int positions[2000001], count;

int read_line(char* line) {
    return std::strcspn(std::fgets(line, sizeof text, stdin), "\n");
}

int main() {
    const int n = read_line(text), m = read_line(pattern);
    int skip[128];
    for (int& distance : skip) distance = m;
    for (int i = 0; i + 1 < m; ++i) skip[+pattern[i]] = m - 1 - i;
    for (int i = 0; i + m <= n; i += m == 0 ? 1 : skip[+text[i + m - 1]]) {
        int left = m;
        while (left > 0 && text[i + left - 1] == pattern[left - 1]) --left;
        if (left == 0) positions[count++] = i;
    }
    std::printf("%d\n", count);
    for (int i = 0; i < count; ++i) std::printf(i > 0 ? " %d" : "%d", positions[i]);
    std::printf("\n");
}
