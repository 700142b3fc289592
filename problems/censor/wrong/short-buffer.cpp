// Reads at most 999,999 letters of the text.
#include <cstdio>
#include <cstring>
#include <vector>

int main() {
    static char text[1000001], pattern[1000001], kept[1000001];
    std::scanf("%999999s%*[a-z]", text);
    std::scanf("%s", pattern);
    const int length = std::strlen(pattern);
    int size = 0;
    std::vector<int> lps(length);
    for (int i = 1, border = 0; i < length; ++i) {
        while (border > 0 && pattern[i] != pattern[border]) border = lps[border - 1];
        if (pattern[i] == pattern[border]) ++border;
        lps[i] = border;
    }
    std::vector<int> states(sizeof text);
    for (const char* letter = text; *letter; ++letter) {
        int matched = states[size];
        while (matched > 0 && *letter != pattern[matched]) matched = lps[matched - 1];
        if (*letter == pattern[matched]) ++matched;
        kept[size++] = *letter;
        states[size] = matched;
        if (matched == length) size -= length;
    }
    std::printf("%d\n%.*s\n", size, size, kept);
}
