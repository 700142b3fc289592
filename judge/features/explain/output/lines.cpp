#include "features/explain/output/lines.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr std::size_t kLongestPeriod = 24;
constexpr std::size_t kShortestRepeat = 16;
constexpr std::size_t kMostLiteral = 48;
constexpr std::size_t kMostLinesDescribed = 8;

// Names the repeated piece with which `line` starts, and so on for the rest of it.
std::string describe_line(std::string_view line, int most_pieces = 4) {
    for (std::size_t period = 1; period <= kLongestPeriod && 3 * period <= line.size() && most_pieces > 0; ++period) {
        const auto matched = std::ranges::mismatch(line.substr(period), line).in2 - line.begin();
        const std::size_t count = 1 + static_cast<std::size_t>(matched) / period;
        if (count < 3 || count * period < kShortestRepeat) continue;
        const std::string_view rest = line.substr(count * period);
        return fmt::format("{} x {}", quote(line.substr(0, period)), count) +
               (rest.empty() ? "" : " + " + describe_line(rest, most_pieces - 1));
    }
    return quote(line, kMostLiteral) + (line.size() > kMostLiteral ? fmt::format(" ({} bytes)", line.size()) : "");
}

std::string_view take_line(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return line;
}

}  // namespace

std::string escaped(std::string_view text) {
    return one_line(text, "\\n");
}

std::string labelled(std::string_view label, std::string_view text, const Style& style) {
    return fmt::format("     {}{}\n", style.dim(fmt::format("{:<10}", label)), text);
}

std::string format_source_line(const std::string& file, int line, std::string_view text, const Style& style) {
    constexpr std::size_t kMostSourceShown = 100;
    return fmt::format("     {}  {}\n", style.yellow(escaped(fmt::format("{}:{}", file, line))),
                       escaped(clipped(text, kMostSourceShown)));
}

std::vector<std::string> describe_text(std::string_view text) {
    std::vector<std::string> lines;
    while (!text.empty() && lines.size() < kMostLinesDescribed) {
        const std::string_view line = take_line(text);
        std::size_t copies = 1;
        for (std::string_view ahead = text; !ahead.empty() && take_line(ahead) == line; text = ahead) ++copies;
        lines.push_back(describe_line(line) + (copies > 1 ? fmt::format(", on {} lines", copies) : ""));
    }
    std::size_t more = 0;
    for (; !text.empty(); take_line(text)) ++more;
    if (more > 0) lines.push_back("and " + counted(more, "more line"));
    return lines;
}

}  // namespace judge::explain
