// Trusts one hash with base 131 modulo 1,000,000,007.
#include <cstdio>
#include <cstring>
#include <vector>

using Hash = unsigned long long;
constexpr Hash base = 131;
constexpr Hash modulus = 1000000007;

int main() {
    static char text[500001];
    std::scanf("%s", text);
    const int length = std::strlen(text);
    int best = 0, best_start = 0;
    std::vector<Hash> prefix(length + 1), power(length + 1, 1);
    for (int i = 0; i < length; ++i) {
        prefix[i + 1] = (prefix[i] * base + text[i]) % modulus;
        power[i + 1] = power[i] * base % modulus;
    }
    const auto hash = [&](int start, int size) {
        return (prefix[start + size] + modulus - prefix[start] * power[size] % modulus) % modulus;
    };
    for (int too_long = length; too_long - best > 1;) {
        const int size = (best + too_long) / 2;
        std::vector<Hash> seen(2 * length + 1);  // Open addressing; 0 marks a free slot.
        int start = 0;
        for (; start + size <= length; ++start) {
            const Hash key = hash(start, size) + 1;
            size_t slot = key % seen.size();
            while (seen[slot] != 0 && seen[slot] != key) slot = (slot + 1) % seen.size();
            if (seen[slot] == key) break;
            seen[slot] = key;
        }
        if (start + size > length)
            too_long = size;
        else
            best = size, best_start = start;
    }
    std::printf("%d\n%.*s\n", best, best, text + best_start);
}
