#include "features/explain/wrong_answer/difference.hpp"

#include <algorithm>
#include <cmath>

#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr const char* kWhiteSpace = " \t\n\v\f\r";
constexpr std::size_t kLinesAround = 2;
constexpr std::size_t kBytesAround = 28;

std::string_view take_token(std::string_view& text) {
    text.remove_prefix(std::min(text.find_first_not_of(kWhiteSpace), text.size()));
    const std::string_view token = text.substr(0, text.find_first_of(kWhiteSpace));
    text.remove_prefix(token.size());
    return token;
}

// Where token or line `number` starts, or else where the last token ends.
std::size_t start_of(std::string_view text, std::size_t number, bool of_line) {
    std::string_view rest = text;
    for (std::size_t passed = 1; passed < number && !rest.empty(); ++passed) {
        if (of_line) rest.remove_prefix(std::min(rest.find('\n'), rest.size() - 1) + 1);
        if (!of_line) take_token(rest);
    }
    const std::size_t start = text.size() - rest.size();
    return std::min(of_line ? start : text.find_first_not_of(kWhiteSpace, start),
                    text.find_last_not_of(kWhiteSpace) + 1);
}

bool are_alike(std::string_view expected, std::string_view found, const Comparison& how) {
    const bool ignore_case = how.ignore_case || how.kind == Comparison::Kind::CaseInsensitive;
    if (expected == found) return true;
    if (how.kind == Comparison::Kind::Exact || how.kind == Comparison::Kind::Lines) {
        for (std::string_view* line : {&expected, &found})
            *line = line->substr(
                0, how.kind == Comparison::Kind::Lines ? line->find_last_not_of(kWhiteSpace) + 1 : line->size());
        return ignore_case ? lowercase(expected) == lowercase(found) : expected == found;
    }
    while (!expected.empty() || !found.empty()) {
        const std::string_view wanted = take_token(expected);
        const std::string_view got = take_token(found);
        if (wanted == got || (ignore_case && lowercase(wanted) == lowercase(got))) continue;
        const std::optional<double> number = how.kind == Comparison::Kind::Float ? parse_number(wanted) : std::nullopt;
        const std::optional<double> other = number ? parse_number(got) : std::nullopt;
        if (!other || std::abs(*number - *other) > 1.001 * std::max(how.absolute, how.relative * std::abs(*number)))
            return false;
    }
    return true;
}

std::string clipped(std::string_view text, std::size_t size) {
    return std::string(text.substr(0, size)) + (text.size() > size ? "..." : "");
}

Excerpt excerpt_at(std::string_view text, std::size_t at) {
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

// Reads testlib's "3rd numbers differ".
std::optional<Mismatch> mismatch_named_in(const std::string& message) {
    const std::vector<std::string> words = split(message, ' ');
    for (std::size_t at = 0; at + 2 < words.size(); ++at) {
        const std::optional<std::int64_t> number =
            parse_integer(words[at].substr(0, words[at].find_first_not_of("0123456789")));
        if (number && contains("numbers words tokens lines", words[at + 1]) && words[at + 2] == "differ")
            return Mismatch{*number, words[at + 1] == "lines"};
    }
    return std::nullopt;
}

}  // namespace

std::vector<std::string_view> lines_of(std::string_view text) {
    text = text.substr(0, text.find_last_not_of(kWhiteSpace) + 1);
    std::vector<std::string_view> lines;
    for (std::size_t at = 0; at < text.size(); at += lines.back().size() + 1)
        lines.push_back(text.substr(at, text.find('\n', at) - at));
    return lines;
}

std::optional<Difference> find_difference(const std::string& expected, std::string output, const std::string& message,
                                          const Comparison* how) {
    const std::optional<Mismatch> mismatch =
        how != nullptr ? compare(*how, memory_file(expected), memory_file(output)) : mismatch_named_in(message);
    if (!mismatch) return std::nullopt;
    const bool of_line = mismatch->is_line;
    const std::size_t wanted = start_of(expected, mismatch->number, of_line);
    const std::size_t got = start_of(output, mismatch->number, of_line);
    // Within a line the mark goes to the token that differs, and within a long token to the letter.
    const bool ignore_case = how != nullptr && (how->ignore_case || how->kind == Comparison::Kind::CaseInsensitive);
    const auto fold = [&](char letter) {
        return ignore_case && letter >= 'A' && letter <= 'Z' ? letter + ('a' - 'A') : letter;
    };
    std::size_t common = 0;
    std::size_t token_start = 0;
    for (; wanted + common < expected.size() && got + common < output.size(); ++common) {
        const char letter = output[got + common];
        const bool blank = letter == ' ' || letter == '\t';
        if (fold(letter) != fold(expected[wanted + common]) || letter == '\n' || (blank && !of_line)) break;
        if (blank) token_start = common + 1;
    }
    if (common - token_start < kBytesAround) common = token_start;

    Difference difference{
        .token = 1, .expected = excerpt_at(expected, wanted + common), .found = excerpt_at(output, got + common)};
    difference.line = difference.found.first_line + difference.found.marked_line;
    std::string_view before = std::string_view(output).substr(0, got + token_start);
    for (before.remove_prefix(before.rfind('\n') + 1); !take_token(before).empty();) ++difference.token;
    const std::vector<std::string_view> expected_lines = lines_of(expected);
    const std::vector<std::string_view> found_lines = lines_of(output);
    if (how != nullptr && expected_lines.size() == found_lines.size()) {
        std::size_t differing = 0;
        for (std::size_t at = 0; at < found_lines.size(); ++at)
            differing += !are_alike(expected_lines[at], found_lines[at], *how);
        difference.lines_differing = std::max<std::size_t>(differing, 1);
    }
    difference.output = std::move(output);
    return difference;
}

}  // namespace judge::explain
