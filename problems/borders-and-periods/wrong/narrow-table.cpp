// Keeps the table in 16 bits.
#include <cstdio>
#include <cstring>
#include <vector>

int main() {
    static char text[1000002];
    std::fgets(text, sizeof text, stdin);
    const int length = std::strcspn(text, "\r\n");
    std::vector<unsigned short> lps(length);
    for (int i = 1, border = 0; i < length; ++i) {
        while (border > 0 && text[i] != text[border]) border = lps[border - 1];
        if (text[i] == text[border]) ++border;
        lps[i] = border;
    }
    std::vector<int> chain;
    for (int border = lps.back(); border > 0; border = lps[border - 1]) chain.push_back(border);
    const std::vector<int> borders(chain.rbegin(), chain.rend());
    std::printf("%zu\n", borders.size());
    for (const int border : borders) std::printf("%d ", border);
    const int period = length - (borders.empty() ? 0 : borders.back());
    std::printf("\n%d %d\n", period, length % period == 0 ? length / period : 1);
}
