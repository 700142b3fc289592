#pragma once

#include <string>
#include <vector>

namespace judge::explain {

// The number of edits grows with the source, and so does the cost of each.
constexpr std::size_t kMostSourceBytesToLocate = 32'000;

// The result of the search for one small edit that makes every case pass.
struct Location {
    enum class Outcome {
        Found,
        NoneWorks,  // every edit was tried
        OutOfTime,
        Interrupted,
        NotRepeatable,  // the program's runs differ, so an edit could pass by luck
        SourceTooLong,
    };
    struct Change {
        int line = 0;
        std::string before, after;  // the whole line
    };
    Outcome outcome = Outcome::NoneWorks;
    std::vector<Change> changes;  // each of them is enough; one for each line, the likeliest first
    std::size_t cases = 0;
    std::size_t generated_inputs = 0;  // on which each changed program agrees with the reference
    std::size_t tried = 0;
    double seconds = 0;  // the budget
    bool shows_change = false;

    // With fewer inputs than this, an edit often fits them by chance.
    bool is_weak() const { return cases + generated_inputs < 10; }
};

}  // namespace judge::explain
