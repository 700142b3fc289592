#pragma once

#include "features/explain/statement/tokens.hpp"

namespace judge::explain::prose {

enum class Section { Story, Input, Constraints, Other };

// A sentence of a statement, or one clause of a sentence that describes several lines.
struct Sentence {
    Section section = Section::Story;
    std::string quote;        // the whole sentence as it was written
    Tokens tokens;            // a sentence that is too long to read has one, which no rule understands
    bool is_promise = false;  // it says "it is guaranteed" or the like
    bool is_format = false;   // a line of variables that shows the input's format

    // Whether it must be understood or else quoted.
    bool is_binding() const { return is_promise || section == Section::Input || section == Section::Constraints; }
};

// The sentences of a statement, in order. How a number that may be a power was read is added to `warnings`.
std::vector<Sentence> sentences_of(std::string_view statement, std::vector<std::string>& warnings);

}  // namespace judge::explain::prose
