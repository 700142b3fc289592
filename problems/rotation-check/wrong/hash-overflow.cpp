// Wrong: trusts a rolling hash modulo 2^64.
#include <cstdio>
#include <cstring>

char first[1000002], second[1000002];
constexpr unsigned long long base = 1000003;

int read_line(char* line) {
    return std::strcspn(std::fgets(line, sizeof first, stdin), "\n");
}

int main() {
    const int n = read_line(first), m = read_line(second);
    bool found = n == 0 && m == 0;
    unsigned long long wanted = 0, window = 0, power = 1;
    for (int i = 0; i < m; ++i) {
        wanted = wanted * base + second[i];
        power = power * base;
    }
    for (int i = 0; n == m && i < 2 * n; ++i) {
        window = window * base + first[i % n];
        if (i >= m) window -= power * first[(i - m) % n];
        if (i + 1 >= m && window == wanted) found = true;
    }
    std::puts(found ? "YES" : "NO");
}
