#pragma once

#include <string>
#include <vector>

namespace judge::explain {

// The wrong solutions of the problem that the submission behaves exactly like.
struct Mistake {
    struct Solution {
        std::string program;  // its file name
        std::string text;     // the mistake in the author's words; it may be empty
    };
    std::vector<Solution> alike;    // in the order of the manifest; the first gives the name
    std::size_t inputs = 0;         // on which the two were compared
    bool in_editorial = false;      // the editorial discusses the first of them
    std::string editorial_command;  // for a shell; it may be empty
};

}  // namespace judge::explain
