#include "features/explain/wrong_answer/difference.hpp"

#include <algorithm>
#include <sstream>

#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr const char* kWhiteSpace = " \t\n\v\f\r";
constexpr std::size_t kLinesAround = 2;
constexpr std::size_t kBytesAround = 28;

// How many bytes of a token come before `offset`.
std::size_t bytes_into_token(std::string_view text, std::size_t offset) {
    return offset - (text.substr(0, offset).find_last_of(kWhiteSpace) + 1);
}

// Gives nothing where the comparer would have to be started for too many lines.
std::optional<std::size_t> count_differing_lines(std::string_view expected, std::string_view output,
                                                 const Comparison& how) {
    constexpr std::size_t kMostLinesCompared = 10'000;
    const std::vector<std::string_view> wanted = lines_of(expected);
    const std::vector<std::string_view> found = lines_of(output);
    if (wanted.size() != found.size()) return std::nullopt;
    std::size_t compared = 0;
    std::size_t differing = 0;
    for (std::size_t at = 0; at < found.size(); ++at) {
        if (wanted[at] == found[at]) continue;
        if (++compared > kMostLinesCompared) return std::nullopt;
        differing += compare(how, memory_file(wanted[at]), memory_file(found[at])).has_value();
    }
    return std::max<std::size_t>(differing, 1);
}

std::string clipped(std::string_view text, std::size_t size) {
    return std::string(text.substr(0, size)) + (text.size() > size ? "..." : "");
}

Excerpt excerpt_at(std::string_view text, std::size_t at) {
    at = std::min(at, text.find_last_not_of(kWhiteSpace) + 1);
    std::vector<std::string_view> lines = lines_of(text);
    const auto line = static_cast<std::size_t>(std::ranges::count(text.substr(0, at), '\n'));
    const std::size_t first = line - std::min(line, kLinesAround);
    Excerpt excerpt{.first_line = first + 1, .marked_line = line - first, .lines_in_all = lines.size()};
    lines.resize(std::max(lines.size(), line + 1));
    const std::size_t column = at - (text.substr(0, at).rfind('\n') + 1);
    const std::string_view rest = lines[line].substr(std::min(column, lines[line].size()));
    const std::string_view mark =
        rest.substr(0, std::clamp<std::size_t>(rest.find_first_of(kWhiteSpace), 1, kBytesAround));
    const std::size_t shown = std::min(column, kBytesAround);
    excerpt.before = (shown < column ? "..." : "") + std::string(text.substr(at - shown, shown));
    excerpt.mark = mark;
    excerpt.after = clipped(rest.substr(mark.size()), kBytesAround);
    for (std::size_t near = first; near < std::min(lines.size(), line + kLinesAround + 1); ++near)
        excerpt.lines.push_back(near == line ? excerpt.before + excerpt.mark + excerpt.after
                                             : clipped(lines[near], 2 * kBytesAround));
    return excerpt;
}

}  // namespace

std::vector<std::string_view> lines_of(std::string_view text) {
    text = text.substr(0, text.find_last_not_of(kWhiteSpace) + 1);
    std::vector<std::string_view> lines;
    for (std::size_t at = 0; at < text.size(); at += lines.back().size() + 1)
        lines.push_back(text.substr(at, text.find('\n', at) - at));
    return lines;
}

std::optional<Difference> find_difference(const std::string& expected, std::string output, const Comparison& how) {
    const std::optional<Mismatch> mismatch = compare(how, memory_file(expected), memory_file(output));
    if (!mismatch) return std::nullopt;
    const auto wanted = static_cast<std::size_t>(mismatch->answer_offset);
    const auto got = static_cast<std::size_t>(mismatch->output_offset);
    // The mark goes to the start of the token that differs, or within a long token to the letter.
    const std::size_t common = std::min(bytes_into_token(expected, wanted), bytes_into_token(output, got));
    const std::size_t back = common < kBytesAround ? common : 0;
    Difference difference{
        .token = 1, .expected = excerpt_at(expected, wanted - back), .found = excerpt_at(output, got - back)};
    difference.line = difference.found.first_line + difference.found.marked_line;
    const std::string before = output.substr(0, std::min(got - common, output.find_last_not_of(kWhiteSpace) + 1));
    std::istringstream tokens_before(before.substr(before.rfind('\n') + 1));
    for (std::string token; tokens_before >> token;) ++difference.token;
    difference.lines_differing = count_differing_lines(expected, output, how);
    difference.output = std::move(output);
    return difference;
}

}  // namespace judge::explain
