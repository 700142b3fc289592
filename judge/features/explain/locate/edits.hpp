#pragma once

// The small changes that undo the slips which people make.

#include "features/explain/locate/outline.hpp"
#include "features/explain/result/explanation.hpp"

namespace judge::explain {

// Replaces some bytes of one line.
struct Edit {
    std::size_t begin = 0;
    std::size_t end = 0;
    std::string text;
    int line = 0;
    // 1 for the commonest slips, up to 5. Lower ranks are tried first, and preferred where several edits work.
    int rank = 0;

    // `part` is the source, or the part of it that starts at `offset`.
    std::string apply_to(std::string_view part, std::size_t offset = 0) const {
        return std::string(part).replace(begin - offset, end - begin, text);
    }
};

// Every edit that is worth trying, each once, in no particular order.
std::vector<Edit> possible_edits(const Outline& code, const Language& language,
                                 const std::vector<WrongOutput>& outputs);

// The texts that a string literal may have been meant to have, going by the lines that were printed wrongly.
// `text` and the results are written as in the source, without the quotes.
std::vector<std::string> respellings(const std::string& text, const std::vector<WrongOutput>& outputs);

}  // namespace judge::explain
