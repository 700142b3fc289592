// Differential tests of the tuned references. Built with the sanitizers, which turn a stray read into a failure.
#include <gtest/gtest.h>
#include <sanitizer/asan_interface.h>

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cstdint>
#include <cstring>
#include <functional>
#include <iostream>
#include <new>
#include <numeric>
#include <string>
#include <string_view>
#include <vector>
#ifdef __x86_64__
#include <immintrin.h>
#endif

#include "common/search_tests.hpp"

// LeakSanitizer fails where ptrace is denied.
extern "C" const char* __asan_default_options() {
    return "detect_leaks=0";
}

// The references themselves, whose headers are all above. Their main functions are never called.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wreturn-type"
namespace counting {
#include "solutions/count-occurrences/tuned.cpp"
}
namespace finding {
#include "solutions/pattern-search/tuned.cpp"
}
namespace sorting {
#include "solutions/longest-repeated-substring/suffix-array.cpp"
}
#pragma GCC diagnostic pop

namespace {

constexpr int kAlignments = 64;

// A copy of a text that starts `shift` bytes after a 64-byte boundary. The very next byte after it is out of bounds,
// and so are the 8-byte words before it.
class PlacedText {
public:
    PlacedText(const std::string& text, int shift)
        : memory_(static_cast<char*>(operator new (shift + text.size(), std::align_val_t{kAlignments}))),
          view_(memory_ + shift, text.size()) {
        std::copy(text.begin(), text.end(), memory_ + shift);
        ASAN_POISON_MEMORY_REGION(memory_, shift);
    }
    PlacedText(const PlacedText&) = delete;
    ~PlacedText() { operator delete (memory_, std::align_val_t{kAlignments}); }

    std::string_view view() const { return view_; }

private:
    char* memory_;
    std::string_view view_;
};

std::vector<int> find_naively(const std::string& text, const std::string& pattern) {
    std::vector<int> positions;
    for (size_t start = text.find(pattern); start != std::string::npos; start = text.find(pattern, start + 1)) {
        positions.push_back(static_cast<int>(start));
    }
    return positions;
}

// The parameter names a filter.
class TunedSearch : public testing::TestWithParam<std::string> {
protected:
    void SetUp() override {
        if (GetParam() == "portable") return;
        find_filter_ = finding::fastest_filter();
        count_filter_ = counting::fastest_filter();
#ifdef __x86_64__
        if (__builtin_cpu_supports("avx2")) {
            ASSERT_EQ(find_filter_, &finding::filter_avx2);
            ASSERT_EQ(count_filter_, &counting::filter_avx2);
            return;
        }
#endif
        GTEST_SKIP() << "this processor has no AVX2";
    }

    testing::AssertionResult agrees(const std::string& text, const std::string& pattern, int shift) const {
        const PlacedText placed(text, shift);
        const std::vector<int> expected = find_naively(text, pattern);
        if (finding::find_all(placed.view(), pattern, find_filter_) == expected &&
            counting::count_occurrences(placed.view(), pattern, count_filter_) == std::ssize(expected)) {
            return testing::AssertionSuccess();
        }
        return testing::AssertionFailure() << "text " << text << ", pattern " << pattern << ", shift " << shift;
    }

private:
    finding::Filter find_filter_ = finding::filter_portable;
    counting::Filter count_filter_ = counting::filter_portable;
};

TEST_P(TunedSearch, FindsALoneMatchAtEveryStartAndAlignment) {
    for (const int length : {1, 5, 16, 17, 70}) {
        const std::string pattern = kit::periodic(length, "abcab");
        for (int start = 0; start < 140; ++start) {
            const std::string text = std::string(start, '.') + pattern + std::string(139 - start, '.');
            for (int shift = 0; shift < kAlignments; ++shift) ASSERT_TRUE(agrees(text, pattern, shift));
        }
    }
}

TEST_P(TunedSearch, StopsAtTheEndOfTheBuffer) {
    for (int length = 0; length <= 36; ++length) {
        const std::string pattern = kit::fibonacci(length);
        for (int before = 0; before < 200; ++before) {
            const int shift = (before + 7 * length) % kAlignments;
            const std::string text = std::string(before, '.') + pattern;
            ASSERT_TRUE(agrees(text, pattern, shift));
            ASSERT_TRUE(agrees(text.substr(0, text.size() - 1), pattern, shift));
            ASSERT_TRUE(agrees(std::string(before, 'a'), std::string(length, 'a'), shift));
        }
    }
}

// A pattern that is probed whole is never checked again, so a character that no probe covers would show here.
TEST_P(TunedSearch, LooksAtEveryCharacterOfThePattern) {
    for (int length = 1; length <= 70; ++length) {
        const std::string pattern = kit::periodic(length, kit::letters());
        std::string text;
        for (int position = 0; position < length; ++position) text += kit::changed_at(pattern, position);
        ASSERT_TRUE(agrees(text + pattern + std::string(64, '.'), pattern, length % kAlignments));
    }
}

TEST_P(TunedSearch, TakesEveryByte) {
    for (int byte = 0; byte < 256; ++byte) {
        const std::string pair{static_cast<char>(byte), static_cast<char>(byte ^ 0x80)};
        for (const int length : {1, 3, 21}) {
            ASSERT_TRUE(agrees(kit::periodic(150, pair), kit::periodic(length, pair), byte % kAlignments));
        }
    }
}

TEST_P(TunedSearch, AgreesOnEveryFamily) {
    kit::Random random(1);
    for (const auto& family :
         kit::letter_search_families() + kit::printable_search_families() + kit::empty_search_families()) {
        for (int shift = 0; shift < kAlignments; ++shift) {
            const kit::SearchTest test = family.make(random.between(1, 2000), random);
            ASSERT_TRUE(agrees(test.text, test.pattern, shift)) << family.name;
        }
    }
}

// Long partial matches that overlap, so that the matcher carries its state from one start to the next.
TEST_P(TunedSearch, AgreesOnNearlyPeriodicTexts) {
    kit::Random random(2);
    for (int round = 0; round < 10'000; ++round) {
        std::string text = kit::periodic(400, kit::random_word(random.between(1, 12), "ab", random));
        for (int breaks = random.below(12); breaks > 0; --breaks)
            text[random.below(400)] = random.pick(kit::letters(2));
        ASSERT_TRUE(agrees(text, text.substr(random.below(400), random.between(14, 90)), round % kAlignments));
    }
}

INSTANTIATE_TEST_SUITE_P(Filters, TunedSearch, testing::Values("portable", "avx2"),
                         [](const auto& named) { return named.param; });

TEST(SuffixArray, EqualsSortingTheSuffixes) {
    kit::Random random(3);
    for (const auto& family : kit::letter_search_families()) {
        for (int round = 0; round < 40; ++round) {
            const std::string text = family.make(random.between(1, 600), random).text;
            std::vector<int> expected(text.size());
            std::iota(expected.begin(), expected.end(), 0);
            std::sort(expected.begin(), expected.end(),
                      [view = std::string_view(text)](int a, int b) { return view.substr(a) < view.substr(b); });
            const std::vector<unsigned char> letters(text.begin(), text.end());
            ASSERT_EQ(sorting::suffix_array(letters, 'z' + 1), expected) << text;
        }
    }
}

}  // namespace
