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

// Where `output` first differs from `answer`, as one printable line, or nothing if they agree.
// Both files are streamed from their start, in constant memory.
std::optional<std::string> compare(const Comparison& how, const Fd& answer, const Fd& output);

}  // namespace judge
