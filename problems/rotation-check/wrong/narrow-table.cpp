// Wrong: keeps the table in 16-bit integers.
#include <cstdio>
#include <cstring>

char first[1000002], second[1000002];
unsigned short lps[1000000];

int read_line(char* line) {
    return std::strcspn(std::fgets(line, sizeof first, stdin), "\n");
}

int main() {
    const int n = read_line(first), m = read_line(second);
    bool found = n == 0 && m == 0;
    for (int i = 1, border = 0; i < m; ++i) {
        while (border > 0 && second[i] != second[border]) border = lps[border - 1];
        if (second[i] == second[border]) ++border;
        lps[i] = border;
    }
    for (int i = 0, matched = 0; n == m && i < 2 * n; ++i) {
        while (matched > 0 && first[i % n] != second[matched]) matched = lps[matched - 1];
        if (first[i % n] == second[matched]) ++matched;
        if (matched == m) {
            found = true;
            matched = lps[m - 1];
        }
    }
    std::puts(found ? "YES" : "NO");
}
