// Trusts one hash with base 131 modulo 1,000,000,007.
#include <cstdio>
#include <cstring>
#include <vector>

using Hash = unsigned long long;
constexpr Hash base = 131;
constexpr Hash modulus = 1000000007;

int main() {
    static char text[1000002];
    std::fgets(text, sizeof text, stdin);
    const int length = std::strcspn(text, "\r\n");
    std::vector<Hash> prefix(length + 1), power(length + 1, 1);
    for (int i = 0; i < length; ++i) {
        prefix[i + 1] = (prefix[i] * base + text[i]) % modulus;
        power[i + 1] = power[i] * base % modulus;
    }
    const auto hash = [&](int start, int size) {
        return (prefix[start + size] + modulus - prefix[start] * power[size] % modulus) % modulus;
    };
    std::vector<int> lps(length);
    for (int i = 1; i < length; ++i) {
        int border = lps[i - 1] + 1;
        while (border > 0 && hash(0, border) != hash(i + 1 - border, border)) --border;
        lps[i] = border;
    }
    for (const int border : lps) std::printf("%d ", border);
}
