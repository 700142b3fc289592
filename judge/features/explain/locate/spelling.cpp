#include <algorithm>

#include "features/explain/locate/edits.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/tokens.hpp"

namespace judge::explain {
namespace {

// A longer line is data rather than a message.
constexpr std::size_t kLongestMessage = 120;

// The length of the conversion (%5.2f), replacement field ({x}) or escape (\n) at the front of `text`, or 0.
std::size_t field_size(std::string_view text) {
    const std::size_t last = text[0] == '%'    ? text.find_first_not_of("0123456789.-+lh", 1)
                             : text[0] == '{'  ? text.find('}')
                             : text[0] == '\\' ? 1
                                               : std::string_view::npos;
    return last < text.size() ? last + 1 : 0;
}

std::size_t printed_number_size(std::string_view text) {
    const std::size_t sign = text[0] == '-' ? 1 : 0;
    if (!is_number_token(text.substr(sign))) return 0;
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789.", sign));
    return digits.find_last_not_of('.') + 1;
}

// Cuts `text` into fixed parts, at the even places, and the varying parts between them that `varying_size` finds.
std::vector<std::string> fixed_and_varying(std::string_view text, std::size_t (*varying_size)(std::string_view)) {
    std::vector<std::string> parts(1);
    while (!text.empty()) {
        const std::size_t size = varying_size(text);
        if (size == 0) parts.back() += text[0];
        if (size > 0) parts.insert(parts.end(), {std::string(text.substr(0, size)), ""});
        text.remove_prefix(std::max<std::size_t>(size, 1));
    }
    return parts;
}

// The literal becomes the expected line, with its own fields in place of that line's numbers, so that no answer is
// hard-coded. A conversion of a real number takes its precision from the number that it stands for.
void copy_whole_line(std::vector<std::string> literal, const std::string& expected, std::vector<std::string>& texts) {
    std::string line_end;
    if (literal.size() > 1 && literal.back().empty() && literal[literal.size() - 2] == "\\n") {
        line_end = "\\n";
        literal.resize(literal.size() - 2);
    }
    std::vector<std::string> line = fixed_and_varying(expected, printed_number_size);
    if (line.size() != literal.size()) return;
    for (std::size_t part = 1; part < line.size(); part += 2) {
        const std::size_t point = line[part].find('.');
        const bool is_real = point != std::string::npos && literal[part].ends_with('f');
        line[part] = is_real ? "%." + std::to_string(line[part].size() - point - 1) + 'f' : literal[part];
    }
    texts.push_back(join(line, "") + line_end);
}

}  // namespace

std::vector<std::string> respellings(const std::string& text, const std::vector<WrongOutput>& outputs) {
    const std::vector<std::string> literal = fixed_and_varying(text, field_size);
    std::vector<std::string> texts;
    for (const WrongOutput& output : outputs) {
        std::vector<std::string> found = split(output.found, '\n');
        std::vector<std::string> expected = split(output.expected, '\n');
        for (auto* lines : {&found, &expected}) {
            for (std::string& line : *lines) line = std::string(trim(line));
        }
        const auto right = std::ranges::mismatch(found, expected).in2;
        if (right == expected.end() || right->size() > kLongestMessage || contains_any(*right, {"\"", "\\"})) continue;
        copy_whole_line(literal, *right, texts);
    }
    return texts;
}

}  // namespace judge::explain
