#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace judge::explain {

enum class Section { Story, Input, Constraints, Other };

// A sentence of a statement, or one clause of a sentence that has several.
struct Sentence {
    Section section = Section::Story;
    std::string quote;  // the whole sentence as it was written
    // The clause in the plain notation of plain_text(). It is empty if the sentence was not read.
    std::string text;
    std::string prose;                  // `text` without its formulas
    std::vector<std::string> formulas;  // such as "1<=l<=r<=n"
    bool is_promise = false;            // it says "it is guaranteed" or the like
};

// The sentences of the story, the input section and the constraints, in order.
std::vector<Sentence> sentences_of(std::string_view statement);

// Rewrites one sentence in ASCII, with no spaces inside formulas: a[i] for a subscript, a[1..n] for a series, sum(n)
// for a total, and double quotes for any quotes. The article "a" is dropped, so that every single letter is a variable.
// With `lost_exponents`, 105 is read as 10^5, which is how a power looks when it is copied from some pages.
std::string plain_text(std::string text, bool lost_exponents);

}  // namespace judge::explain
