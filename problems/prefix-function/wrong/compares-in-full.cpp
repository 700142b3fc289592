// Tries lengths from the last border plus one downwards, each with `memcmp`.
#include <cstdio>
#include <cstring>
#include <vector>

int main() {
    static char text[1000002];
    std::fgets(text, sizeof text, stdin);
    const int length = std::strcspn(text, "\r\n");
    std::vector<int> lps(length);
    for (int i = 1; i < length; ++i) {
        int border = lps[i - 1] + 1;
        while (std::memcmp(text, text + i + 1 - border, border) != 0) --border;
        lps[i] = border;
    }
    for (const int border : lps) std::printf("%d ", border);
}
