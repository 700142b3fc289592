#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "platform/support/fd.hpp"

namespace judge {

struct Comparison {
    // The numbers are stored in hashes, such as those of mistakes.json, where 1 is Tokens with `ignore_case`.
    enum class Kind {
        Tokens = 0,  // words between white space
        Lines = 2,   // line by line, ignoring white space at the end of a line and empty lines at the end
        Exact = 3,   // byte for byte, except for CRLF and the final newline
        Float = 4,   // tokens; where a number is expected, within either tolerance
    };
    Kind kind = Kind::Tokens;
    double absolute = 0;
    double relative = 0;
    bool ignore_case = false;    // of ASCII letters
    bool match_spacing = false;  // for the kinds that read tokens: the white space between them must be equal too

    bool operator==(const Comparison&) const = default;
};

constexpr double kDefaultTolerance = 1e-6;

// The names that files and flags give to comparisons, such as "lines" and "case-insensitive".
std::vector<std::string> comparison_names();
// The comparison of that name, in any letter case. "float" has the default tolerance.
std::optional<Comparison> comparison_named(std::string_view name);
// The name of the comparison that `how` is, apart from its options.
std::string comparison_name(const Comparison& how);

// Where an output first differs from the answer.
struct Mismatch {
    std::string message;  // one printable line
    // The offset in each file of the first byte that differs, or of the end of a text that stops there.
    std::int64_t answer_offset = 0;
    std::int64_t output_offset = 0;
};

// Gives nothing if the two agree. Both files are streamed from their start, in constant memory.
std::optional<Mismatch> compare(const Comparison& how, const Fd& answer, const Fd& output);

}  // namespace judge
