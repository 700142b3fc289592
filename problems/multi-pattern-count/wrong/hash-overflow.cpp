// Trusts a polynomial hash modulo 2^64.
#include <cstdio>
#include <cstring>
#include <vector>

using Hash = unsigned long long;
constexpr Hash base = 131;

int main() {
    static char text[2000001], pattern[500001];
    int count = 0;
    std::scanf("%s %d", text, &count);
    const int length = std::strlen(text);
    std::vector<Hash> prefix(length + 1), power(length + 1, 1);
    for (int i = 0; i < length; ++i) {
        prefix[i + 1] = (prefix[i] * base + text[i]);
        power[i + 1] = power[i] * base;
    }
    const auto hash = [&](int start, int size) { return (prefix[start + size] - prefix[start] * power[size]); };
    while (count-- > 0) {
        std::scanf("%s", pattern);
        const int size = std::strlen(pattern);
        int found = 0;
        Hash wanted = 0;
        for (int i = 0; i < size; ++i) wanted = (wanted * base + pattern[i]);
        for (int start = 0; start + size <= length; ++start) {
            if (hash(start, size) == wanted) ++found;
        }
        std::printf("%d\n", found);
    }
}
