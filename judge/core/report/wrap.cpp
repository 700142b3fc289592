#include "core/report/wrap.hpp"

#include <fmt/format.h>

namespace judge {

int display_width(std::string_view text) {
    std::string visible;
    bool in_colour_code = false;
    for (const char byte : text) {
        if (!in_colour_code && byte != '\x1b') visible += byte;
        in_colour_code = byte == '\x1b' || (in_colour_code && byte != 'm');
    }
    // fmt pads text by its width on a terminal, so the padding that it adds gives that width.
    const std::size_t field = 2 * visible.size() + 1;
    return static_cast<int>(field - (fmt::formatted_size("{:{}}", visible, field) - visible.size()));
}

std::vector<std::string> fill_lines(const std::vector<std::string>& words, int width, int start) {
    std::vector<std::string> lines(1);
    int used = start;
    for (const std::string& word : words) {
        const int size = display_width(word);
        if (lines.back().empty()) {
            lines.back() = word;
            used += size;
        } else if (used + 1 + size <= width) {
            lines.back() += ' ' + word;
            used += 1 + size;
        } else if (!word.empty()) {
            lines.push_back(word);
            used = size;
        }
    }
    return lines;
}

}  // namespace judge
