// Wrong: calls `memcmp` at every start.
#include <cstdio>
#include <cstring>

char text[1000002], pattern[1000002];
int positions[2000001], count;

int read_line(char* line) {
    return std::strcspn(std::fgets(line, sizeof text, stdin), "\n");
}

int main() {
    const int n = read_line(text), m = read_line(pattern);
    for (int i = 0; i + m <= n; ++i) {
        if (std::memcmp(text + i, pattern, m) == 0) positions[count++] = i;
    }
    std::printf("%d\n", count);
    for (int i = 0; i < count; ++i) std::printf(i > 0 ? " %d" : "%d", positions[i]);
    std::printf("\n");
}
