// Wrong: trusts a rolling hash with base 256 modulo 10^9 + 7.
#include <cstdio>
#include <cstring>

char pattern[100002];
int recent[100000], count;
constexpr unsigned long long base = 256, modulus = 1000000007;

int main() {
    const int m = std::strcspn(std::fgets(pattern, sizeof pattern, stdin), "\n");
    unsigned long long wanted = 0, window = 0, power = 1;
    for (int i = 0; i < m; ++i) {
        wanted = (wanted * base + pattern[i]) % modulus;
        power = power * base % modulus;
    }
    for (int i = 0, character; (character = getchar_unlocked()) >= ' '; ++i) {
        window = (window * base + character + (modulus - power) * recent[i % m]) % modulus;
        recent[i % m] = character;
        if (i + 1 >= m && window == wanted) ++count;
    }
    std::printf("%d\n", count);
}
