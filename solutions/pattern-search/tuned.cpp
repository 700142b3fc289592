// Every position of a pattern in a text, by a vector filter in front of Knuth-Morris-Pratt. Study kmp.cpp first.
//
// Idea:  test a few characters of the pattern, the probes, at 64 starts at once. In most texts hardly a start passes.
//        From one that does, KMP runs until it holds no partial match, and the filter goes on from there.
// Cost:  O(n + m) time on every input, since neither the filter nor KMP ever steps back; O(m) memory for the table.
// Edges: matches may overlap; the empty pattern occurs at 0..n; nothing outside the text is read. AVX2 is used only
//        if the processor has it.
#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cstdint>
#include <iostream>
#include <string>
#include <string_view>
#include <vector>
#if defined(__x86_64__) && defined(__GNUC__)
#include <immintrin.h>
#define HAS_AVX2_FILTER
#endif

// lps[i] is the length of the longest proper prefix of pattern[0..i] that is also its suffix. O(m).
std::vector<int> prefix_function(const std::string& pattern) {
    const int length = static_cast<int>(pattern.size());
    std::vector<int> lps(length);
    int border = 0;
    for (int i = 1; i < length; ++i) {
        while (border > 0 && pattern[i] != pattern[border]) border = lps[border - 1];
        if (pattern[i] == pattern[border]) ++border;
        lps[i] = border;
    }
    return lps;
}

constexpr int block_size = 64;  // Starts that are filtered at once.
constexpr int round_size = 4;   // Probes between two looks at whether any start is left.
constexpr int max_probes = 16;

// Offsets into the pattern and the characters there. `count` is a multiple of round_size; offsets may repeat.
struct Probes {
    std::array<int, max_probes> offset;
    std::array<char, max_probes> character;
    int count;
};

// A short pattern is probed whole. A long one is probed at even steps, but first where it stops repeating itself:
// that is where a text which nearly matches everywhere differs from it. O(m).
Probes choose_probes(const std::string& pattern, const std::vector<int>& lps) {
    const int last = static_cast<int>(pattern.size()) - 1;
    Probes probes{};
    probes.count = std::min(max_probes, (last / round_size + 1) * round_size);
    for (int i = 0; i < probes.count; ++i) {
        const long long step = i * 7 % probes.count;  // Visits every step, distant ones first.
        probes.offset[i] = static_cast<int>(step * last / (probes.count - 1));
    }
    if (last >= max_probes) {
        const int longest_border_end = static_cast<int>(std::max_element(lps.begin(), lps.end()) - lps.begin());
        probes.offset[1] = std::min(longest_border_end + 1, last);
    }
    for (int i = 0; i < probes.count; ++i) probes.character[i] = pattern[probes.offset[i]];
    return probes;
}

// Bit i of `passed` says that start `first + i` passed every probe.
struct Block {
    int first;
    std::uint64_t passed;
};

// A filter tries the blocks at first, first + 64, ... up to `last` (at least `first`). It returns the first one in
// which a start passes, or else the final one. The pattern must fit at every start of a block at `last`.
using Filter = Block (*)(const char* text, int first, int last, const Probes& probes);

// Plain loops of a fixed length, which compilers turn into whatever vector instructions the target has.
Block filter_portable(const char* text, int first, int last, const Probes& probes) {
    for (;; first += block_size) {
        std::array<unsigned char, block_size> alive;
        alive.fill(1);
        std::uint64_t any = 1;
        for (int round = 0; round < probes.count && any != 0; round += round_size) {
#pragma GCC unroll 4
            for (int probe = round; probe < round + round_size; ++probe) {
                const char* window = text + first + probes.offset[probe];
#pragma GCC unroll 4
                for (int i = 0; i < block_size; ++i) alive[i] &= window[i] == probes.character[probe];
            }
            any = 0;
            for (const std::uint64_t word : std::bit_cast<std::array<std::uint64_t, block_size / 8>>(alive))
                any |= word;
        }
        if (any == 0 && first + block_size <= last) continue;
        std::uint64_t passed = 0;
        for (int i = 0; i < block_size; ++i) passed |= std::uint64_t{alive[i]} << i;
        return {first, passed};
    }
}

#ifdef HAS_AVX2_FILTER
// One bit for each of the 32 starts from `text` on: whether it passes the round of probes that begins at `round`.
__attribute__((target("avx2"))) inline std::uint64_t probe_avx2(const char* text, const Probes& probes, int round) {
    __m256i alive = _mm256_set1_epi8(-1);
#pragma GCC unroll 4
    for (int i = 0; i < round_size; ++i) {
        const __m256i window = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(text + probes.offset[round + i]));
        alive = _mm256_and_si256(alive, _mm256_cmpeq_epi8(window, _mm256_set1_epi8(probes.character[round + i])));
    }
    return static_cast<std::uint32_t>(_mm256_movemask_epi8(alive));
}

__attribute__((target("avx2"))) Block filter_avx2(const char* text, int first, int last, const Probes& probes) {
    for (;; first += block_size) {
        const char* low = text + first;
        const char* high = low + block_size / 2;
        std::uint64_t passed = probe_avx2(low, probes, 0) | probe_avx2(high, probes, 0) << 32;
        for (int round = round_size; passed != 0 && round < probes.count; round += round_size) {
            passed &= probe_avx2(low, probes, round) | probe_avx2(high, probes, round) << 32;
        }
        if (passed != 0 || first + block_size > last) return {first, passed};
    }
}
#endif

Filter fastest_filter() {
#ifdef HAS_AVX2_FILTER
    if (__builtin_cpu_supports("avx2")) return filter_avx2;
#endif
    return filter_portable;
}

// Runs KMP from text[next] until no partial match is left, reporting each occurrence. Returns where it stopped: every
// start before that is settled.
template <class Report>
int run_kmp(std::string_view text, std::string_view pattern, const int* lps, int next, Report& report) {
    const int text_length = static_cast<int>(text.size());
    const int pattern_length = static_cast<int>(pattern.size());
    const int period = pattern_length - lps[pattern_length - 1];
    int matched = 0;
    while (next < text_length) {
        const char character = text[next++];
        while (character != pattern[matched]) {
            if (matched == 0) return next;
            matched = lps[matched - 1];
        }
        if (++matched < pattern_length) continue;
        // For as long as the text keeps the pattern's period, there is one more occurrence every period.
        for (; next < text_length && text[next] == text[next - period]; ++next) ++matched;
        for (; matched >= pattern_length; matched -= period) report(next - matched);
    }
    return next;
}

// Calls report(start) for every occurrence, in increasing order. O(n + m).
template <class Report>
void for_each_match(std::string_view text, const std::string& pattern, Filter filter, Report report) {
    const int starts = static_cast<int>(text.size()) - static_cast<int>(pattern.size()) + 1;
    if (pattern.empty() || starts <= 0) {
        for (int start = 0; start < starts; ++start) report(start);
        return;
    }
    const std::vector<int> lps = prefix_function(pattern);
    int settled = 0;
    if (starts >= block_size) {
        const Probes probes = choose_probes(pattern, lps);
        const bool probed_whole = pattern.size() <= max_probes;
        while (settled + block_size <= starts) {
            const Block block = filter(text.data(), settled, starts - block_size, probes);
            for (std::uint64_t passed = block.passed; passed != 0; passed &= passed - 1) {
                const int start = block.first + std::countr_zero(passed);
                if (probed_whole) {
                    report(start);
                } else if (start >= settled) {
                    settled = run_kmp(text, pattern, lps.data(), start, report);
                }
            }
            settled = std::max(settled, block.first + block_size);
        }
    }
    while (settled < starts) settled = run_kmp(text, pattern, lps.data(), settled, report);  // Less than a block.
}

// The start of every occurrence, in increasing order. O(n + m).
std::vector<int> find_all(std::string_view text, const std::string& pattern, Filter filter = fastest_filter()) {
    std::vector<int> positions;
    for_each_match(text, pattern, filter, [&](int start) { positions.push_back(start); });
    return positions;
}

// The numbers with spaces between them. Printing a million one by one would take far longer than finding them.
std::string joined(const std::vector<int>& numbers) {
    std::string line;
    for (const int number : numbers) {
        char digits[16];
        if (!line.empty()) line += ' ';
        line.append(digits, std::to_chars(digits, std::end(digits), number).ptr - digits);
    }
    return line;
}

int main() {
    std::ios::sync_with_stdio(false);
    std::string text;
    std::string pattern;
    std::getline(std::cin, text);
    std::getline(std::cin, pattern);

    const std::vector<int> positions = find_all(text, pattern);
    std::cout << positions.size() << '\n' << joined(positions) << '\n';
}
