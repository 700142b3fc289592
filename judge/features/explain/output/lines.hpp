#pragma once

// The kinds of line that several sections of an explanation print.

#include <string>
#include <string_view>

#include "core/report/style.hpp"
#include "features/explain/output/sentences.hpp"

namespace judge::explain {

// The user's bytes on one line. Line ends may matter, so they are shown.
std::string escaped(std::string_view text);
// An indented line with `label` in a column of its own.
std::string labelled(std::string_view label, std::string_view text, const Style& style);
// "FILE:LINE  text", indented.
std::string format_source_line(const std::string& file, int line, std::string_view text, const Style& style);

// A long text in a few printable lines, one for each of its own: `"a" x 65537 + "b"`.
std::vector<std::string> describe_text(std::string_view text);

}  // namespace judge::explain
