#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "core/compare/compare.hpp"

namespace judge {

// What a statement says about judging: its limits, and how an output is compared. A field is empty if it says nothing.
struct StatementRules {
    std::optional<std::int64_t> time_limit_ms;
    std::optional<std::int64_t> memory_limit_mb;
    std::optional<Comparison> comparison;  // with a tolerance, or for any letter case
    std::string comparison_quote;          // the sentences that give it
    // The sentence that allows several answers, or a tolerance whose size cannot be read. Only a checker can then
    // judge an output.
    std::optional<std::string> several_answers;
};

// Reads English text, Markdown, HTML or LaTeX in linear time. Each quote is one printable line.
StatementRules rules_in_statement(std::string_view statement);

}  // namespace judge
