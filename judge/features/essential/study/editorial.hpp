#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace judge::study {

struct Editorial {
    std::vector<std::string> hints;  // the text under each "## Hint N"
    std::string rest;
};

Editorial split_editorial(std::string_view markdown);

// The text before the first heading, and then each heading of any level with the text up to the next.
std::vector<std::string> split_at_headings(std::string_view markdown);

}  // namespace judge::study
