// Keeps a stack of letters and compares its top with the pattern from the last letter back.
#include <cstdio>
#include <cstring>

int main() {
    static char text[1000001], pattern[1000001], kept[1000001];
    std::scanf("%s %s", text, pattern);
    const int length = std::strlen(pattern);
    int size = 0;
    for (const char* letter = text; *letter; ++letter) {
        kept[size++] = *letter;
        if (size < length) continue;
        int same = 0;
        while (same < length && kept[size - 1 - same] == pattern[length - 1 - same]) ++same;
        if (same == length) size -= length;
    }
    std::printf("%d\n%.*s\n", size, size, kept);
}
