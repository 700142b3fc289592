// How often a pattern occurs in a text, by a vector filter in front of Knuth-Morris-Pratt. Study kmp.cpp first.
//
// Idea:  test a few characters of the pattern, the probes, at 64 starts at once. In most texts hardly a start passes.
//        KMP checks those that do, and keeps its partial match from one to the next, so it reads no character twice.
//        Where a start fails becomes a probe: a text that nearly matches everywhere soon stops passing the filter.
// Cost:  O(n + m) time on every input, since neither the filter nor KMP ever steps back; O(m) memory for the table.
// Edges: matches may overlap; the empty pattern occurs at 0..n; nothing outside the text is read. AVX2 is used only
//        if the processor has it.
// Read:  problems/count-occurrences/editorial.md explains the method.
#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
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
    std::array<int, max_probes> offset{};
    std::array<char, max_probes> character{};
    int count;
    int oldest = 0;

    // Spreads the probes evenly. A pattern of up to max_probes characters is probed whole.
    explicit Probes(std::string_view pattern) {
        const int last = static_cast<int>(pattern.size()) - 1;
        count = std::min(max_probes, (last / round_size + 1) * round_size);
        for (int i = 0; i < count; ++i) {
            const long long step = i * 7 % count;  // Visits every step, distant ones first.
            replace_oldest(pattern, static_cast<int>(step * last / (count - 1)));
        }
    }

    void replace_oldest(std::string_view pattern, int at) {
        offset[oldest] = at;
        character[oldest] = pattern[at];
        if (++oldest == count) oldest = 0;
    }
};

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
        std::array<char, block_size> differs{};  // For each start: not zero once a probe has failed.
        bool any_left = true;
        for (int round = 0; any_left && round < probes.count; round += round_size) {
            char matches = 0;
#pragma GCC unroll 4
            for (int i = 0; i < block_size; ++i) {
                char bits = differs[i];
#pragma GCC unroll 4
                for (int probe = 0; probe < round_size; ++probe) {
                    bits |= (text + first + probes.offset[round + probe])[i] ^ probes.character[round + probe];
                }
                differs[i] = bits;
                matches |= bits == 0 ? 1 : 0;
            }
            any_left = matches != 0;
        }
        if (!any_left && first + block_size <= last) continue;
        std::uint64_t passed = 0;
        for (int i = 0; i < block_size; ++i) passed |= std::uint64_t{differs[i] == 0} << i;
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

// How many leading characters two strings share, up to `limit`. Compares eight at a time.
inline int common_prefix(const char* left, const char* right, int limit) {
    int length = 0;
    while (length + 8 <= limit && std::memcmp(left + length, right + length, 8) == 0) length += 8;
    while (length < limit && left[length] == right[length]) ++length;
    return length;
}

// KMP that is only asked about some starts, in increasing order. All calls together cost O(n).
class Matcher {
public:
    Matcher(std::string_view text, const std::string& pattern)
        : text_(text), pattern_(pattern), lps_(prefix_function(pattern)) {}

    // Every occurrence before this start has been reported.
    int unsettled() const { return next_ - matched_; }

    // Settles `start`, where the pattern must fit, and perhaps later ones. Returns the offset at which the pattern was
    // seen to differ, or -1.
    template <class Report>
    int settle(int start, Report& report) {
        const int length = static_cast<int>(pattern_.size());
        if (start >= next_) {
            next_ = start;
            matched_ = 0;
        }
        while (unsettled() < start) matched_ = lps_[matched_ - 1];
        if (unsettled() > start) return -1;

        advance(common_prefix(text_.data() + next_, pattern_.data() + matched_, length - matched_));
        if (matched_ < length) {
            const int mismatch = matched_;
            const char character = text_[next_++];
            while (matched_ > 0 && character != pattern_[matched_]) matched_ = lps_[matched_ - 1];
            if (character == pattern_[matched_]) ++matched_;
            return mismatch;
        }
        // For as long as the text keeps the pattern's period, there is one more occurrence every period.
        const int period = length - lps_.back();
        const std::string_view rest = text_.substr(next_);
        advance(common_prefix(rest.data(), rest.data() - period, static_cast<int>(rest.size())));
        int occurrence = start;
        for (const int last = next_ - length; occurrence <= last; occurrence += period) report(occurrence);
        matched_ = next_ - occurrence;
        return -1;
    }

private:
    void advance(int characters) {
        next_ += characters;
        matched_ += characters;
    }

    std::string_view text_;
    std::string_view pattern_;
    std::vector<int> lps_;
    int next_ = 0;     // The first character of the text that has not been read.
    int matched_ = 0;  // This many characters before it equal the pattern's first ones.
};

// Calls report(start) for every occurrence, in increasing order. O(n + m).
template <class Report>
void for_each_match(std::string_view text, const std::string& pattern, Filter filter, Report report) {
    const int starts = static_cast<int>(text.size()) - static_cast<int>(pattern.size()) + 1;
    if (pattern.empty() || starts <= 0) {
        for (int start = 0; start < starts; ++start) report(start);
        return;
    }
    Matcher matcher(text, pattern);
    Probes probes(pattern);
    const bool probed_whole = pattern.size() <= max_probes;
    int first = 0;
    while (first + block_size <= starts) {
        const Block block = filter(text.data(), first, starts - block_size, probes);
        int mismatch = -1;
        for (std::uint64_t passed = block.passed; passed != 0; passed &= passed - 1) {
            const int start = block.first + std::countr_zero(passed);
            if (probed_whole) {
                report(start);
            } else {
                mismatch = std::max(mismatch, matcher.settle(start, report));
            }
        }
        // One a block: more would push out the probes that have been doing their job.
        if (mismatch >= 0) probes.replace_oldest(pattern, mismatch);
        first = std::max(block.first + block_size, matcher.unsettled());
    }
    for (; first < starts; ++first) matcher.settle(first, report);  // Less than a block is left.
}

// The number of occurrences. O(n + m).
int count_occurrences(std::string_view text, const std::string& pattern, Filter filter = fastest_filter()) {
    int count = 0;
    for_each_match(text, pattern, filter, [&](int) { ++count; });
    return count;
}

int main() {
    std::ios::sync_with_stdio(false);
    std::string text;
    std::string pattern;
    std::getline(std::cin, text);
    std::getline(std::cin, pattern);

    std::cout << count_occurrences(text, pattern) << '\n';
}
