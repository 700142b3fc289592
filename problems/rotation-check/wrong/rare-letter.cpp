// Wrong: tries only the shifts that line up the rarest letter.
#include <cstdio>
#include <cstring>

char first[1000002], second[1000002];

int read_line(char* line) {
    return std::strcspn(std::fgets(line, sizeof first, stdin), "\n");
}

int main() {
    const int n = read_line(first), m = read_line(second);
    bool found = n == 0 && m == 0;
    int times[128] = {}, rare = 0;
    for (int i = 0; i < m; ++i) ++times[+second[i]];
    for (int i = 0; i < m; ++i) rare = times[+second[i]] < times[+second[rare]] ? i : rare;
    for (int shift = 0; n == m && shift < n && !found; ++shift) {
        if (first[(shift + rare) % n] != second[rare]) continue;
        int same = 0;
        while (same < n && first[(shift + same) % n] == second[same]) ++same;
        found = same == n;
    }
    std::puts(found ? "YES" : "NO");
}
