// Wrong: keeps the last m characters and compares them with the pattern at every step.
#include <cstdio>
#include <cstring>

char pattern[100002];
char recent[200000];
int count;

int main() {
    const int m = std::strcspn(std::fgets(pattern, sizeof pattern, stdin), "\n");
    for (int i = 0, character; (character = getchar_unlocked()) >= ' '; ++i) {
        recent[i % m] = recent[i % m + m] = character;
        if (std::memcmp(recent + (i + 1) % m, pattern, m) == 0) ++count;
    }
    std::printf("%d\n", count);
}
