// Wrong: trusts a rolling hash modulo 2^64.
#include <cstdio>
#include <cstring>

char pattern[100002];
int recent[100000], count;
constexpr unsigned long long base = 1000003;

int main() {
    const int m = std::strcspn(std::fgets(pattern, sizeof pattern, stdin), "\n");
    unsigned long long wanted = 0, window = 0, power = 1;
    for (int i = 0; i < m; ++i) {
        wanted = wanted * base + pattern[i];
        power = power * base;
    }
    for (int i = 0, character; (character = getchar_unlocked()) >= ' '; ++i) {
        window = window * base + character - power * recent[i % m];
        recent[i % m] = character;
        if (i + 1 >= m && window == wanted) ++count;
    }
    std::printf("%d\n", count);
}
