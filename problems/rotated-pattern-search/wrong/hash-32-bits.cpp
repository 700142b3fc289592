// Wrong: trusts rolling hashes modulo 10^9 + 7, which no base can save.
#include <algorithm>
#include <cstdio>
#include <cstring>

char text[1000002], pattern[1000002];
int positions[1000000], count;
unsigned long long rotations[300000];
constexpr unsigned long long base = 715827883, modulus = 1000000007;

int read_line(char* line) {
    return std::strcspn(std::fgets(line, sizeof text, stdin), "\n");
}

int main() {
    const int n = read_line(text), m = read_line(pattern);
    unsigned long long rotation = 0, window = 0, power = 1;
    for (int i = 0; i < m; ++i) {
        rotation = (rotation * base + pattern[i]) % modulus;
        power = power * base % modulus;
    }
    for (int i = 0; i < m; ++i) {
        rotation = (rotation * base + pattern[i] + (modulus - power) * pattern[i]) % modulus;
        rotations[i] = rotation;
    }
    std::sort(rotations, rotations + m);
    for (int i = 0; i < n; ++i) {
        window = (window * base + text[i] + (modulus - power) * (i >= m ? text[i - m] : 0)) % modulus;
        if (i + 1 >= m && std::binary_search(rotations, rotations + m, window)) positions[count++] = i + 1 - m;
    }
    std::printf("%d\n", count);
    for (int i = 0; i < count; ++i) std::printf(i > 0 ? " %d" : "%d", positions[i]);
    std::printf("\n");
}
