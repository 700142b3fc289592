// The main function of a generator, which is called as `generator FAMILY SIZE SEED`.
#pragma once

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

#include "common/random.hpp"

namespace kit {

// A named way to make a test of about `size` characters.
template <class Test>
struct FamilyOf {
    const char* name;
    Test (*make)(int size, Random& random);
};

// A family that returns the whole input, line ends included.
using Family = FamilyOf<std::string>;

constexpr int clamped(int value, int low, int high) {
    if (value < low) return low;
    return value > high ? high : value;
}

// Reads a decimal number without a sign; false if `text` is anything else.
inline bool parse_unsigned(const char* text, unsigned long long& value) {
    char* end = nullptr;
    errno = 0;
    value = std::strtoull(text, &end, 10);
    return *text >= '0' && *text <= '9' && *end == '\0' && errno == 0;
}

// Prints `format(test)` for the test that the arguments name, with SIZE moved into [min_size, max_size].
// Returns the exit status.
template <class Test, class Format>
int generate(int argc, char** argv, int min_size, int max_size, const std::vector<FamilyOf<Test>>& families,
             Format format) {
    unsigned long long size = 0;
    unsigned long long seed = 0;
    if (argc == 4 && parse_unsigned(argv[2], size) && parse_unsigned(argv[3], seed)) {
        if (size > static_cast<unsigned long long>(max_size)) size = max_size;
        for (const FamilyOf<Test>& family : families) {
            if (std::string(family.name) != argv[1]) continue;
            Random random(seed);
            const std::string input = format(family.make(clamped(static_cast<int>(size), min_size, max_size), random));
            const bool written = std::fwrite(input.data(), 1, input.size(), stdout) == input.size();
            if (written && std::fflush(stdout) == 0) return 0;
            std::perror("cannot write the input");
            return 1;
        }
    }
    std::fputs("usage: generator FAMILY SIZE SEED\nfamilies:", stderr);
    for (const FamilyOf<Test>& family : families) std::fprintf(stderr, " %s", family.name);
    std::fputs("\n", stderr);
    return 2;
}

inline int generate(int argc, char** argv, int min_size, int max_size, const std::vector<Family>& families) {
    return generate(argc, argv, min_size, max_size, families, [](std::string input) { return input; });
}

}  // namespace kit
