// Sorts the suffixes with `strcmp` and compares neighbours letter by letter.
#include <cstdio>
#include <cstdlib>
#include <cstring>

int main() {
    static char text[500001];
    std::scanf("%s", text);
    const int length = std::strlen(text);
    int best = 0, best_start = 0;
    static const char* suffixes[500000];
    for (int i = 0; i < length; ++i) suffixes[i] = text + i;
    std::qsort(suffixes, length, sizeof *suffixes, [](const void* left, const void* right) {
        return std::strcmp(*static_cast<const char* const*>(left), *static_cast<const char* const*>(right));
    });
    for (int rank = 1; rank < length; ++rank) {
        int common = 0;
        while (suffixes[rank - 1][common] == suffixes[rank][common]) ++common;
        if (common > best) best = common, best_start = suffixes[rank] - text;
    }
    std::printf("%d\n%.*s\n", best, best, text + best_start);
}
