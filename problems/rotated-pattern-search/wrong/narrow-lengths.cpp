// Wrong: keeps the match lengths in 16-bit integers.
#include <cstdio>
#include <cstring>

char text[1000002], pattern[300002], word[1300000];
int lps[1300000], reach[1300001], change[1000002], positions[1000000], count;
unsigned short after[1000001], before[1000001];

void match_lengths(int n, int m, bool backwards, unsigned short* lengths) {
    for (int i = 0; i < m; ++i) word[i] = pattern[backwards ? m - 1 - i : i];
    for (int i = 0; i < n; ++i) word[m + i] = text[backwards ? n - 1 - i : i];
    std::memset(reach, 0, (n + m + 1) * sizeof(int));
    for (int i = 1, border = 0; i < n + m; ++i) {
        while (border > 0 && word[i] != word[border]) border = lps[border - 1];
        if (word[i] == word[border]) ++border;
        lps[i] = reach[i + 1 - border] = border;
    }
    for (int start = 1, cover = 0; start < n + m; ++start) {
        const int covered = cover + reach[cover] - start;
        if (reach[start] > 0) {
            cover = start;
        } else if (covered > 0) {
            reach[start] = reach[start - cover] < covered ? reach[start - cover] : covered;
        }
    }
    for (int i = 0; i <= n; ++i) lengths[backwards ? n - i : i] = reach[m + i] < m ? reach[m + i] : m;
}

int main() {
    const int n = std::strcspn(std::fgets(text, sizeof text, stdin), "\n");
    const int m = std::strcspn(std::fgets(pattern, sizeof pattern, stdin), "\n");
    match_lengths(n, m, false, after);
    match_lengths(n, m, true, before);
    for (int cut = 0; cut <= n; ++cut) {
        if (before[cut] + after[cut] < m) continue;
        ++change[cut - before[cut]];
        --change[cut + after[cut] - m + 1];
    }
    for (int start = 0, open = 0; start < n; ++start) {
        open += change[start];
        if (open > 0) positions[count++] = start;
    }
    std::printf("%d\n", count);
    for (int i = 0; i < count; ++i) std::printf(i > 0 ? " %d" : "%d", positions[i]);
    std::printf("\n");
}
