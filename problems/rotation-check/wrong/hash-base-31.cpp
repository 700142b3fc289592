// Wrong: trusts a rolling hash with base 31 modulo 10^9 + 7.
#include <cstdio>
#include <cstring>

char first[1000002], second[1000002];
constexpr unsigned long long base = 31, modulus = 1000000007;

int read_line(char* line) {
    return std::strcspn(std::fgets(line, sizeof first, stdin), "\n");
}

int main() {
    const int n = read_line(first), m = read_line(second);
    bool found = n == 0 && m == 0;
    unsigned long long wanted = 0, window = 0, power = 1;
    for (int i = 0; i < m; ++i) {
        wanted = (wanted * base + second[i]) % modulus;
        power = power * base % modulus;
    }
    for (int i = 0; n == m && i < 2 * n; ++i) {
        window = (window * base + first[i % n]) % modulus;
        if (i >= m) window = (window + (modulus - power) * first[(i - m) % n]) % modulus;
        if (i + 1 >= m && window == wanted) found = true;
    }
    std::puts(found ? "YES" : "NO");
}
