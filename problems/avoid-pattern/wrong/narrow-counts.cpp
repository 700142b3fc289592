// Adds up the counts in 32 bits.
#include <cstdio>
#include <cstring>
#include <vector>

int main() {
    static char pattern[501];
    int length = 0, letters = 0;
    std::scanf("%d %d %s", &length, &letters, pattern);
    const int size = std::strlen(pattern);
    std::vector<int> lps(size);
    for (int i = 1, border = 0; i < size; ++i) {
        while (border > 0 && pattern[i] != pattern[border]) border = lps[border - 1];
        if (pattern[i] == pattern[border]) ++border;
        lps[i] = border;
    }
    const auto step = [&](int matched, char letter) {
        while (matched > 0 && letter != pattern[matched]) matched = lps[matched - 1];
        return matched + (letter == pattern[matched]);
    };
    std::vector<int> moves;
    for (int move = 0; move < size * letters; ++move) moves.push_back(step(move / letters, 'a' + move % letters));
    std::vector<unsigned> ways(size + 1);
    ways[0] = 1;
    while (length-- > 0) {
        std::vector<unsigned> longer(size + 1);
        for (int matched = 0; matched < size; ++matched) {
            for (int letter = 0; letter < letters; ++letter) longer[moves[matched * letters + letter]] += ways[matched];
        }
        for (int matched = 0; matched < size; ++matched) ways[matched] = longer[matched] % 1000000007;
    }
    long long total = 0;
    for (const long long count : ways) total += count;
    std::printf("%d\n", int(total % 1000000007));
}
