#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/report/style.hpp"

namespace judge::study {

struct Editorial {
    std::vector<std::string> hints;  // the text under each "## Hint N"
    std::string rest;
};

Editorial split_editorial(std::string_view markdown);

// Markdown as it is, but safe for a terminal: headings stand out, comments go, and code is indented, not fenced.
std::string format_markdown(std::string_view markdown, const Style& style);

}  // namespace judge::study
