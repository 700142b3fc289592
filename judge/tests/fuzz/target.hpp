#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "platform/support/error.hpp"

namespace judge::fuzz {

// One reader or comparer, with the properties that it keeps for any bytes. fuzz_test runs each on seeded mutations,
// and scripts/dev/fuzz under libFuzzer.
struct Target {
    std::string name;
    void (*check)(std::string_view bytes);  // an InputError is a proper refusal; any other exception is a finding
    std::vector<std::string> seeds;         // each must be accepted
    int rounds = 1000;                      // of the seeded test
};

std::vector<Target> comparer_targets();
std::vector<Target> reader_targets();
std::vector<Target> folder_targets();
std::vector<Target> shape_targets();

inline std::vector<Target> all_targets() {
    std::vector<Target> all;
    for (const auto& some : {comparer_targets(), reader_targets(), folder_targets(), shape_targets()}) {
        all.insert(all.end(), some.begin(), some.end());
    }
    return all;
}

inline void require(bool holds, const char* property) {
    if (!holds) throw std::logic_error(std::string("broken: ") + property);
}

// Returns whether the bytes were accepted.
inline bool run_target(const Target& target, std::string_view bytes) {
    try {
        target.check(bytes);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

}  // namespace judge::fuzz
