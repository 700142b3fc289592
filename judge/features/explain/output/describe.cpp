#include "features/explain/output/describe.hpp"

#include <fmt/core.h>

#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr std::size_t kLongestPeriod = 24;
constexpr std::size_t kShortestRepeat = 16;
constexpr std::size_t kMostLiteral = 48;
constexpr std::size_t kMostPieces = 7;
constexpr std::size_t kMostLinesDescribed = 8;

struct Repeat {
    std::size_t period = 1;
    std::size_t count = 0;
};

// The longest run of whole repeats that `text` starts with, if it is long enough to be worth naming.
std::optional<Repeat> repeat_at_start(std::string_view text) {
    Repeat best;
    for (std::size_t period = 1; period <= kLongestPeriod && 3 * period <= text.size(); ++period) {
        if (best.count >= kLongestPeriod && period % best.period == 0) continue;
        std::size_t end = period;
        while (end < text.size() && text[end] == text[end - period]) ++end;
        if (end / period >= 3 && end / period * period > best.count * best.period) best = {period, end / period};
    }
    if (best.period * best.count < kShortestRepeat) return std::nullopt;
    return best;
}

std::string describe_line(std::string_view line) {
    std::vector<std::string> pieces;
    std::size_t literal = 0;
    std::string_view rest = line;
    while (literal < rest.size() && literal <= kMostLiteral && pieces.size() < kMostPieces) {
        const std::optional<Repeat> repeat = repeat_at_start(rest.substr(literal));
        if (!repeat) {
            ++literal;
            continue;
        }
        if (literal > 0) pieces.push_back(quote(rest.substr(0, literal)));
        pieces.push_back(fmt::format("{} x {}", quote(rest.substr(literal, repeat->period)), repeat->count));
        rest.remove_prefix(std::exchange(literal, 0) + repeat->period * repeat->count);
    }
    if (!rest.empty() || pieces.empty()) pieces.push_back(quote(rest, kMostLiteral));
    return join(pieces, " + ") + (rest.size() > kMostLiteral ? fmt::format(" ({} bytes)", line.size()) : "");
}

std::string_view take_line(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return line;
}

}  // namespace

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
    if (more > 0) lines.push_back(fmt::format("and {} more line{}", more, more == 1 ? "" : "s"));
    return lines;
}

}  // namespace judge::explain
