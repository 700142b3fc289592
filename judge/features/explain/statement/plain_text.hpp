#pragma once

#include <string>
#include <string_view>

namespace judge::explain::prose {

// Rewrites one sentence of Markdown, LaTeX or plain text for Syntax::Statement: a[i] for a subscript, a[1..n] for a
// series, and double quotes for any quotes. The article "a" becomes "an", so that every single letter is a variable.
// `has_math` tells whether the statement puts its formulas between dollar signs.
std::string plain_text(std::string_view sentence, bool has_math);

}  // namespace judge::explain::prose
