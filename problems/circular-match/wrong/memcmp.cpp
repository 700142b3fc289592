// Wrong: unrolls the ring and calls `memcmp` at every start.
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
    for (int i = 0; i < n; ++i) {
        if (std::memcmp(laps + i, pattern, m) == 0) positions[count++] = i;
    }
    std::printf("%d\n", count);
    for (int i = 0; i < count; ++i) std::printf(i > 0 ? " %d" : "%d", positions[i]);
    std::printf("\n");
}
