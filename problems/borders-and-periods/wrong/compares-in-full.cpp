// Compares the prefix and the suffix of every length with `memcmp`.
#include <cstdio>
#include <cstring>
#include <vector>

int main() {
    static char text[1000002];
    std::fgets(text, sizeof text, stdin);
    const int length = std::strcspn(text, "\r\n");
    std::vector<int> borders;
    for (int border = 1; border < length; ++border) {
        if (std::memcmp(text, text + length - border, border) == 0) borders.push_back(border);
    }
    std::printf("%zu\n", borders.size());
    for (const int border : borders) std::printf("%d ", border);
    const int period = length - (borders.empty() ? 0 : borders.back());
    std::printf("\n%d %d\n", period, length % period == 0 ? length / period : 1);
}
