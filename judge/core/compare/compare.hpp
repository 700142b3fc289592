#pragma once

#include <optional>
#include <string>
#include <vector>

#include "platform/support/fd.hpp"

namespace judge {

struct Comparison {
    enum class Kind {
        Tokens,           // words between white space
        CaseInsensitive,  // the same, ignoring the case of ASCII letters
        Lines,            // line by line, ignoring white space at the end of a line and empty lines at the end
        Exact,            // byte for byte, but for CRLF and the final newline
        Float,            // tokens; where a number is expected, within either tolerance
    };
    Kind kind = Kind::Tokens;
    double absolute = 0;
    double relative = 0;
    bool ignore_case = false;    // for Float, Lines and Exact
    bool match_spacing = false;  // for the kinds that read tokens: the white space between them must be equal too

    bool operator==(const Comparison&) const = default;
};

constexpr double kDefaultTolerance = 1e-6;

// What files and options call the kinds, in the order of Comparison::Kind.
std::vector<std::string> comparison_names();

// Where an output first differs from the answer.
struct Mismatch {
    std::int64_t number = 0;  // of the token or the line, from 1
    bool is_line = false;
    std::string message;  // one printable line
};

// Gives nothing if the two agree. Both files are streamed from their start, in constant memory.
std::optional<Mismatch> compare(const Comparison& how, const Fd& answer, const Fd& output);

}  // namespace judge
