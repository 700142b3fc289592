// Runs KMP once for each pattern.
#include <cstdio>
#include <cstring>
#include <vector>

int main() {
    static char text[2000001], pattern[500001];
    int count = 0;
    std::scanf("%s %d", text, &count);
    while (count-- > 0) {
        std::scanf("%s", pattern);
        const int size = std::strlen(pattern);
        int found = 0;
        std::vector<int> lps(size);
        for (int i = 1, border = 0; i < size; ++i) {
            while (border > 0 && pattern[i] != pattern[border]) border = lps[border - 1];
            if (pattern[i] == pattern[border]) ++border;
            lps[i] = border;
        }
        for (int i = 0, matched = 0; text[i]; ++i) {
            while (matched > 0 && text[i] != pattern[matched]) matched = lps[matched - 1];
            if (text[i] == pattern[matched]) ++matched;
            if (matched == size) ++found;
        }
        std::printf("%d\n", found);
    }
}
