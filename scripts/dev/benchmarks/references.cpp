// Times the references beside the libraries, on one input. Run by scripts/dev/benchmarks/references.
//
//     references count|count-all|find|repeat < INPUT
//
// Prints one line "NAME SECONDS" for each contender: its least CPU time, without reading or printing. Fails if two
// answers differ.
#include <divsufsort.h>
#include <hs/hs.h>

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cstdint>
#include <cstring>
#include <ctime>
#include <functional>
#include <iostream>
#include <memory>
#include <numeric>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>
#ifdef __x86_64__
#include <immintrin.h>
#endif

// The references themselves, whose headers are all above. Their main functions are never called.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wreturn-type"
namespace plain_count {
#include "../../../solutions/count-occurrences/kmp.cpp"
}
namespace tuned_count {
#include "../../../solutions/count-occurrences/tuned.cpp"
}
namespace plain_find {
#include "../../../solutions/pattern-search/kmp.cpp"
}
namespace tuned_find {
#include "../../../solutions/pattern-search/tuned.cpp"
}
namespace induced {
#include "../../../solutions/longest-repeated-substring/suffix-array.cpp"
}
#pragma GCC diagnostic pop

namespace {

struct Contender {
    const char* name;
    std::function<std::size_t()> answer;
    double best_seconds = 1e9;
    double spent_seconds = 0;
};

double cpu_seconds() {
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return static_cast<double>(now.tv_sec) + static_cast<double>(now.tv_nsec) * 1e-9;
}

// The contenders take turns, so that a busy spell hits them all. A slow one sits out once it has had its share.
void race(std::vector<Contender> contenders) {
    constexpr int rounds = 15;
    constexpr double share_seconds = 0.3;
    const std::size_t expected = contenders.front().answer();
    for (int round = 0; round < rounds; ++round) {
        for (Contender& contender : contenders) {
            if (contender.spent_seconds > share_seconds) continue;
            const double start = cpu_seconds();
            const std::size_t answer = contender.answer();
            const double seconds = cpu_seconds() - start;
            if (answer != expected) throw std::runtime_error(std::string(contender.name) + " gives another answer");
            contender.best_seconds = std::min(contender.best_seconds, seconds);
            contender.spent_seconds += seconds;
        }
    }
    for (const Contender& contender : contenders) std::cout << contender.name << ' ' << contender.best_seconds << '\n';
}

std::size_t count_with_memmem(const std::string& text, const std::string& pattern) {
    const char* end = text.data() + text.size();
    std::size_t count = 0;
    for (const char* from = text.data();; ++from, ++count) {
        from = static_cast<const char*>(memmem(from, end - from, pattern.data(), pattern.size()));
        if (from == nullptr) return count;
    }
}

// Compiles its pattern once, outside the timing. The references prepare theirs inside it.
class Hyperscan {
public:
    explicit Hyperscan(const std::string& pattern) {
        hs_compile_error_t* error = nullptr;
        if (hs_compile_lit(pattern.data(), 0, pattern.size(), HS_MODE_BLOCK, nullptr, &database_, &error) != 0) {
            const std::string message = error->message;
            hs_free_compile_error(error);
            throw std::runtime_error("Hyperscan: " + message);
        }
        hs_alloc_scratch(database_, &scratch_);  // Without it, hs_scan fails.
    }
    Hyperscan(const Hyperscan&) = delete;
    ~Hyperscan() {
        hs_free_scratch(scratch_);
        hs_free_database(database_);
    }

    std::size_t count(const std::string& text) const {
        const auto on_match = [](unsigned, unsigned long long, unsigned long long, unsigned, void* counter) {
            ++*static_cast<std::size_t*>(counter);
            return 0;
        };
        std::size_t matches = 0;
        if (hs_scan(database_, text.data(), text.size(), 0, scratch_, on_match, &matches) != HS_SUCCESS) {
            throw std::runtime_error("Hyperscan cannot scan the text");
        }
        return matches;
    }

private:
    hs_database_t* database_ = nullptr;
    hs_scratch_t* scratch_ = nullptr;
};

std::size_t repeat_with_divsufsort(const std::string& text) {
    const int length = static_cast<int>(text.size());
    std::vector<int> order(length);
    if (divsufsort(reinterpret_cast<const sauchar_t*>(text.data()), order.data(), length) != 0) {
        throw std::runtime_error("libdivsufsort cannot sort the text");
    }
    std::vector<int> rank(length);
    for (int i = 0; i < length; ++i) rank[order[i]] = i;
    int longest = 0;
    for (int start = 0, common = 0; start < length; ++start) {
        const int other = rank[start] > 0 ? order[rank[start] - 1] : length;
        while (std::max(start, other) + common < length && text[start + common] == text[other + common]) ++common;
        longest = std::max(longest, common);
        if (common > 0) --common;
    }
    return longest;
}

void race_counting(const std::string& text, const std::string& pattern, bool with_libraries) {
    std::vector<Contender> contenders{
        {"kmp", [&] { return plain_count::count_occurrences(text, pattern); }},
        {"tuned", [&] { return tuned_count::count_occurrences(text, pattern); }},
        {"portable", [&] { return tuned_count::count_occurrences(text, pattern, tuned_count::filter_portable); }},
    };
    if (with_libraries) {
        contenders.push_back({"memmem", [&] { return count_with_memmem(text, pattern); }});
        contenders.push_back(
            {"hyperscan", [&, scanner = std::make_shared<Hyperscan>(pattern)] { return scanner->count(text); }});
    }
    race(contenders);
}

void race_finding(const std::string& text, const std::string& pattern) {
    const auto tuned = [&] { return tuned_find::find_all(text, pattern); };
    const auto portable = [&] { return tuned_find::find_all(text, pattern, tuned_find::filter_portable); };
    const std::vector<int> positions = plain_find::find_all(text, pattern);
    if (tuned() != positions || portable() != positions) throw std::runtime_error("the positions differ");
    race({{"kmp", [&] { return plain_find::find_all(text, pattern).size(); }},
          {"tuned", [&] { return tuned().size(); }},
          {"portable", [&] { return portable().size(); }}});
}

}  // namespace

int main(int argc, char** argv) try {
    std::ios::sync_with_stdio(false);
    const std::string task = argc == 2 ? argv[1] : "";
    std::string text;
    std::string pattern;
    std::getline(std::cin, text);
    std::getline(std::cin, pattern);
    if (task == "count" || task == "count-all") {
        race_counting(text, pattern, task == "count-all");
    } else if (task == "find") {
        race_finding(text, pattern);
    } else if (task == "repeat") {
        race({{"divsufsort", [&] { return repeat_with_divsufsort(text); }},
              {"ours", [&] { return induced::longest_repeat(text).size(); }}});
    } else {
        throw std::runtime_error("usage: references count|count-all|find|repeat < INPUT");
    }
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
