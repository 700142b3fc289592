// Wrong: trusts a rolling hash with base 31 modulo 10^9 + 7.
#include <cstdio>
#include <cstring>

char text[1000002], pattern[1000002];
int count;
constexpr unsigned long long base = 31, modulus = 1000000007;

int read_line(char* line) {
    return std::strcspn(std::fgets(line, sizeof text, stdin), "\n");
}

int main() {
    const int n = read_line(text), m = read_line(pattern);
    for (int i = 0; m == 0 && i <= n; ++i) ++count;
    unsigned long long wanted = 0, window = 0, power = 1;
    for (int i = 0; i < m; ++i) {
        wanted = (wanted * base + pattern[i]) % modulus;
        power = power * base % modulus;
    }
    for (int i = 0; m > 0 && i < n; ++i) {
        window = (window * base + text[i]) % modulus;
        if (i >= m) window = (window + (modulus - power) * text[i - m]) % modulus;
        if (i + 1 >= m && window == wanted) ++count;
    }
    std::printf("%d\n", count);
}
