#include "platform/support/text.hpp"

#include <fmt/core.h>
#include <fmt/ranges.h>
#include <utf8.h>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>
#include <functional>
#include <iterator>
#include <numeric>
#include <sstream>
#include <utility>

namespace judge {
namespace {

// C0 and C1 controls other than newline and tab, and the characters that are invisible or reorder a line.
bool is_control(char32_t code) {
    return (code < ' ' && code != '\n' && code != '\t') || (code >= 0x7F && code <= 0x9F) ||
           (code >= 0x200B && code <= 0x200F) || (code >= 0x2028 && code <= 0x202E) ||
           (code >= 0x2066 && code <= 0x2069) || code == 0xFEFF;
}

bool is_deceptive(char32_t code) {
    const bool is_space = code == 0xA0 || (code >= 0x2000 && code <= 0x200A) || code == 0x202F || code == 0x3000;
    return is_space || code == 0xAD || code == 0x2060 || (code >= 0x300 && code <= 0x36F);
}

std::size_t edit_distance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : from) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j <= to.size(); ++j) {
            const std::size_t best = std::min({row[j] + 1, row[j - 1] + 1, diagonal + (letter != to[j - 1] ? 1 : 0)});
            diagonal = std::exchange(row[j], best);
        }
    }
    return row.back();
}

}  // namespace

std::string printable(std::string_view bytes) {
    std::string text;
    const char* const end = bytes.data() + bytes.size();
    for (const char* next = bytes.data(); next != end;) {
        const char* const start = next;
        const bool valid = utf8::find_invalid(start, start + std::min<std::ptrdiff_t>(end - start, 4)) != start;
        if (!valid) ++next;
        if (valid && !is_control(utf8::next(next, end))) {
            text.append(start, next);
        } else {
            for (const unsigned char byte : std::string_view(start, next)) text += fmt::format("\\x{:02x}", byte);
        }
    }
    return text;
}

std::string one_line(std::string_view bytes, std::string_view newline, std::string_view tab) {
    return replace_all(replace_all(printable(bytes), "\n", newline), "\t", tab);
}

std::string safe_name(std::string_view text, std::size_t limit, char filler, bool (*keeps)(unsigned char)) {
    std::string name = valid_utf8(text.substr(0, limit + 4));
    std::ranges::replace_if(name, std::not_fn(keeps), filler);
    while (limit < name.size() && (name[limit] & 0xC0) == 0x80) --limit;
    return name.substr(0, limit);
}

bool is_word_byte(unsigned char byte) {
    return std::isalnum(byte) != 0 || byte == '-';
}

std::string quote(std::string_view bytes, std::size_t limit) {
    const std::string text = replace_all(replace_all(bytes.substr(0, limit), "\\", "\\\\"), "\"", "\\\"");
    return '"' + escape_characters(one_line(text, "\\n", "\\t"), is_deceptive) +
           (bytes.size() > limit ? "\"..." : "\"");
}

std::string escape_characters(std::string_view text, bool (*chosen)(char32_t)) {
    std::string escaped;
    for (const char* next = text.data(); next != text.data() + text.size();) {
        const char* start = next;
        const std::uint32_t code = utf8::next(next, text.data() + text.size());
        escaped += code >= 0x80 && chosen(code) ? fmt::format("\\u{:04x}", code) : std::string(start, next);
    }
    return escaped;
}

std::string valid_utf8(std::string_view bytes) {
    std::string text;
    utf8::replace_invalid(bytes.begin(), bytes.end(), std::back_inserter(text));
    return text;
}

std::string abridge(std::string_view text, std::size_t limit) {
    if (text.size() <= limit) return std::string(text);
    return fmt::format("{}\n[...]\n{}", text.substr(0, limit / 2), text.substr(text.size() - limit / 2));
}

std::string shell_word(std::string_view word) {
    constexpr std::string_view kPlain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+./:,@%";
    if (!word.empty() && word.find_first_not_of(kPlain) == std::string_view::npos) return std::string(word);
    return '\'' + replace_all(word, "'", "'\\''") + '\'';
}

std::string lowercase(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower) {
        if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
    }
    return lower;
}

std::string replace_all(std::string_view text, std::string_view from, std::string_view to) {
    std::string result;
    for (std::size_t at = 0; !from.empty() && (at = text.find(from)) != std::string_view::npos;) {
        result.append(text.substr(0, at)).append(to);
        text.remove_prefix(at + from.size());
    }
    return result.append(text);
}

std::string_view trim(std::string_view text) {
    constexpr std::string_view kSpace = " \t\n\r\v\f";
    text.remove_prefix(std::min(text.find_first_not_of(kSpace), text.size()));
    return text.substr(0, text.find_last_not_of(kSpace) + 1);
}

bool contains_any(std::string_view text, const std::vector<std::string>& parts) {
    return std::ranges::any_of(parts, [&](const std::string& part) { return contains(text, part); });
}

bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

bool is_among(std::string_view word, std::string_view words) {
    for (std::size_t start = 0, end = 0; start < words.size(); start = end + 1) {
        end = std::min(words.find(' ', start), words.size());
        if (words.substr(start, end - start) == word) return true;
    }
    return false;
}

std::string clipped(std::string_view text, std::size_t limit) {
    return std::string(text.substr(0, limit)) + (text.size() > limit ? "..." : "");
}

std::string counted(std::size_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string loose_spelling(std::string_view name) {
    std::string letters = lowercase(name);
    std::erase_if(letters, [](char letter) { return letter == '-' || letter == '_' || letter == ' '; });
    return letters;
}

std::string as_case_text(std::string text) {
    text = decode_text(std::move(text));
    if (!text.empty() && text.back() != '\n') text += '\n';
    return text;
}

std::optional<std::int64_t> parse_integer(std::string_view text) {
    std::int64_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

std::optional<double> parse_number(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value)) return std::nullopt;
    return value;
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> parts;
    while (!text.empty()) {
        parts.emplace_back(text.substr(0, text.find(separator)));
        text.remove_prefix(std::min(parts.back().size() + 1, text.size()));
    }
    return parts;
}

std::vector<std::string> split_words(std::string_view text) {
    std::istringstream stream{std::string(text)};
    return {std::istream_iterator<std::string>(stream), {}};
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
    return fmt::format("{}", fmt::join(parts, separator));
}

std::string did_you_mean(std::string_view word, const std::vector<std::string>& names) {
    const std::string wanted = lowercase(word.substr(0, 200));
    const std::size_t tolerance = 1 + wanted.size() / 4;
    std::vector<std::pair<std::size_t, std::string>> close;
    for (const std::string& name : names) {
        const std::string lower = lowercase(name);
        const std::size_t distance = edit_distance(wanted, lower);
        if (distance <= tolerance || lower.find(wanted) != std::string::npos) close.emplace_back(distance, name);
    }
    std::sort(close.begin(), close.end());
    std::vector<std::string> best;
    for (std::size_t i = 0; i < close.size() && i < 3; ++i) best.push_back(close[i].second);
    return best.empty() ? "" : "; did you mean " + join(best, " or ") + "?";
}

}  // namespace judge
