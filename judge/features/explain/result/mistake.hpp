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
    std::vector<Solution> alike;  // in the order of the manifest; the first gives the name
    std::size_t inputs = 0;       // on which the two were compared
    std::string pitfall_command;  // for a shell: prints the text on the first of them. Empty if there is none
};

}  // namespace judge::explain
