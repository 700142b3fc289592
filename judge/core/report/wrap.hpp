#pragma once

// The one place where text is broken into lines for a terminal. Most callers use it through Style.

#include <string>
#include <string_view>
#include <vector>

namespace judge {

// The columns that `text` takes on a terminal. Colour codes take none, and East Asian characters two.
int display_width(std::string_view text);

// Joins `words` with spaces into lines of at most `width` columns, of which the first starts at column `start`. A word
// is never split: one that is too wide gets a line of its own. There is always at least one line.
std::vector<std::string> fill_lines(const std::vector<std::string>& words, int width, int start = 0);

}  // namespace judge
