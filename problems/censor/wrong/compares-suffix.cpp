// Keeps a stack of letters and compares its top with the pattern by `memcmp` after each one.
#include <cstdio>
#include <cstring>

int main() {
    static char text[1000001], pattern[1000001], kept[1000001];
    std::scanf("%s %s", text, pattern);
    const int length = std::strlen(pattern);
    int size = 0;
    for (const char* letter = text; *letter; ++letter) {
        kept[size++] = *letter;
        if (size >= length && std::memcmp(kept + size - length, pattern, length) == 0) size -= length;
    }
    std::printf("%d\n%.*s\n", size, size, kept);
}
