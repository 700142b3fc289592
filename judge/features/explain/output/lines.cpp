#include "features/explain/output/lines.hpp"

#include <fmt/core.h>

#include "platform/support/text.hpp"

namespace judge::explain {

std::string escaped(std::string_view text) {
    return one_line(text, "\\n");
}

std::string labelled(std::string_view label, std::string_view text, const Style& style) {
    return fmt::format("     {}{}\n", style.dim(fmt::format("{:<10}", label)), text);
}

std::string format_source_line(const std::string& file, int line, std::string_view text, const Style& style) {
    constexpr std::size_t kMostSourceShown = 100;
    const std::string shown =
        std::string(text.substr(0, kMostSourceShown)) + (text.size() > kMostSourceShown ? "..." : "");
    return fmt::format("     {}  {}\n", style.yellow(escaped(fmt::format("{}:{}", file, line))), escaped(shown));
}

}  // namespace judge::explain
