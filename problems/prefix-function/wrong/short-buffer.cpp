// Its buffer has no room for the terminating zero, so the millionth character is lost.
#include <cstdio>
#include <cstring>
#include <vector>

int main() {
    static char text[1000000];
    std::fgets(text, sizeof text, stdin);
    const int length = std::strcspn(text, "\r\n");
    std::vector<int> lps(length);
    for (int i = 1, border = 0; i < length; ++i) {
        while (border > 0 && text[i] != text[border]) border = lps[border - 1];
        if (text[i] == text[border]) ++border;
        lps[i] = border;
    }
    for (const int border : lps) std::printf("%d ", border);
}
