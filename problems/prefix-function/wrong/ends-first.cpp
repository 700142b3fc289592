// Extends a border in one step, but after a mismatch compares shorter lengths in full, last character first.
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
        if (text[i] != text[border - 1]) {
            for (--border; border > 0; --border) {
                int same = 0;
                while (same < border && text[i - same] == text[border - 1 - same]) ++same;
                if (same == border) break;
            }
        }
        lps[i] = border;
    }
    for (const int border : lps) std::printf("%d ", border);
}
