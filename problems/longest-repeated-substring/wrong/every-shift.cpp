// Lays the text over itself at every shift.
#include <cstdio>
#include <cstring>

int main() {
    static char text[500001];
    std::scanf("%s", text);
    const int length = std::strlen(text);
    int best = 0, best_start = 0;
    for (int shift = 1; shift + best < length; ++shift) {
        for (int i = 0, run = 0; i + shift < length; ++i) {
            run = text[i] == text[i + shift] ? run + 1 : 0;
            if (run > best) best = run, best_start = i + 1 - run;
        }
    }
    std::printf("%d\n%.*s\n", best, best, text + best_start);
}
