#pragma once

#include <string>
#include <vector>

namespace judge::explain {

// The outcome of the search for one small edit that makes every case pass.
struct Location {
    struct Change {
        int line = 0;
        std::string before, after;  // the whole line
    };
    std::vector<Change> changes;  // each of them is enough; one for each line, the likeliest first
    std::size_t cases = 0;
    std::size_t generated_inputs = 0;  // on which each changed program agrees with the reference
    std::size_t tried = 0;
    bool is_complete = false;  // there was time for every edit
    bool shows_change = false;

    // With fewer inputs than this, an edit often fits them by chance.
    bool is_weak() const { return cases + generated_inputs < 10; }
};

}  // namespace judge::explain
