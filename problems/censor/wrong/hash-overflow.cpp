// Trusts a polynomial hash modulo 2^64.
#include <cstdio>
#include <cstring>

using Hash = unsigned long long;
constexpr Hash base = 131;

int main() {
    static char text[1000001], pattern[1000001], kept[1000001];
    std::scanf("%s %s", text, pattern);
    const int length = std::strlen(pattern);
    int size = 0;
    Hash wanted = 0, power = 1;
    for (int i = 0; i < length; ++i) {
        wanted = (wanted * base + pattern[i]);
        power = power * base;
    }
    static Hash prefix[sizeof text];
    for (const char* letter = text; *letter; ++letter) {
        kept[size++] = *letter;
        prefix[size] = (prefix[size - 1] * base + *letter);
        if (size < length) continue;
        if ((prefix[size] - prefix[size - length] * power) == wanted) size -= length;
    }
    std::printf("%d\n%.*s\n", size, size, kept);
}
