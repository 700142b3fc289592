// Trusts one hash with base 131 modulo 1,000,000,007.
#include <cstdio>
#include <cstring>
#include <vector>

using Hash = unsigned long long;
constexpr Hash base = 131;
constexpr Hash modulus = 1000000007;

int main() {
    static char text[2000001], pattern[500001];
    int count = 0;
    std::scanf("%s %d", text, &count);
    const int length = std::strlen(text);
    std::vector<Hash> prefix(length + 1), power(length + 1, 1);
    for (int i = 0; i < length; ++i) {
        prefix[i + 1] = (prefix[i] * base + text[i]) % modulus;
        power[i + 1] = power[i] * base % modulus;
    }
    const auto hash = [&](int start, int size) {
        return (prefix[start + size] + modulus - prefix[start] * power[size] % modulus) % modulus;
    };
    while (count-- > 0) {
        std::scanf("%s", pattern);
        const int size = std::strlen(pattern);
        int found = 0;
        Hash wanted = 0;
        for (int i = 0; i < size; ++i) wanted = (wanted * base + pattern[i]) % modulus;
        for (int start = 0; start + size <= length; ++start) {
            if (hash(start, size) == wanted) ++found;
        }
        std::printf("%d\n", found);
    }
}
