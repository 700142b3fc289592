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
    for (const int border : lps) std::printf("%d ", border);
}
