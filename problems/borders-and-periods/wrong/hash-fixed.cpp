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
    std::vector<int> borders;
    for (int border = 1; border < length; ++border) {
        if (hash(0, border) == hash(length - border, border)) borders.push_back(border);
    }
    std::printf("%zu\n", borders.size());
    for (const int border : borders) std::printf("%d ", border);
    const int period = length - (borders.empty() ? 0 : borders.back());
    std::printf("\n%d %d\n", period, length % period == 0 ? length / period : 1);
}
