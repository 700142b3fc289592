// Checks the first and last characters of each length, then the rest.
#include <cstdio>
#include <cstring>
#include <vector>

int main() {
    static char text[1000002];
    std::fgets(text, sizeof text, stdin);
    const int length = std::strcspn(text, "\r\n");
    std::vector<int> borders;
    for (int border = 1; border < length; ++border) {
        const char* suffix = text + length - border;
        if (text[0] != suffix[0] || text[border - 1] != suffix[border - 1]) continue;
        if (std::memcmp(text, suffix, border) == 0) borders.push_back(border);
    }
    std::printf("%zu\n", borders.size());
    for (const int border : borders) std::printf("%d ", border);
    const int period = length - (borders.empty() ? 0 : borders.back());
    std::printf("\n%d %d\n", period, length % period == 0 ? length / period : 1);
}
