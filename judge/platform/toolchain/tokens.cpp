#include "platform/toolchain/tokens.hpp"

#include <algorithm>
#include <cctype>

#include "platform/support/text.hpp"

namespace judge {
namespace {

// Python has no `++` or `::`, and the dots of `from ... import` count one by one.
constexpr std::string_view kPythonOperators = "**= //= <<= >>= ** // << >> <= >= == != += -= *= /= %= &= |= ^= := ->";
constexpr std::string_view kOtherOperators =
    ">>>= >>> <<= >>= <=> === !== ... << >> <= >= == != += -= *= /= %= &= |= ^= ++ -- && || :: -> ##";

bool is_identifier_byte(unsigned char byte) {
    return std::isalnum(byte) != 0 || byte == '_' || byte == '$' || byte >= 0x80;
}

// The place just past the first `end` at or after `from`, or the end of the source if there is none.
std::size_t place_after(std::string_view source, std::string_view end, std::size_t from) {
    const std::size_t place = source.find(end, from);
    return place == std::string_view::npos ? source.size() : place + end.size();
}

// The length of the comment, line continuation or white space at the front of `source`, or 0.
std::size_t blank_size(std::string_view source, bool python) {
    if (source.starts_with(python ? "#" : "//")) return std::min(source.find('\n'), source.size());
    if (!python && source.starts_with("/*")) return place_after(source, "*/", 2);
    if (source.starts_with("\\\n")) return 2;
    return std::isspace(static_cast<unsigned char>(source[0])) != 0 && !(python && source[0] == '\n') ? 1 : 0;
}

// A quote that opens no literal, such as that of a Rust lifetime, misleads the lexer only to the end of its line.
std::size_t literal_size(std::string_view source) {
    const std::string_view mark = source.substr(0, source.starts_with(R"(""")") || source.starts_with("'''") ? 3 : 1);
    std::size_t size = mark.size();
    while (size < source.size() && !source.substr(size).starts_with(mark)) {
        if (source[size] == '\n' && (mark == "\"" || mark == "'")) return size;
        size += source[size] == '\\' ? 2 : 1;
    }
    return size + mark.size();
}

// A number takes its suffix along, as in C's preprocessor. The dots of a range, as in `1..n`, are not part of it.
std::size_t number_size(std::string_view source, bool python) {
    const std::string_view exponents = source.starts_with("0x") || source.starts_with("0X") ? "pP" : "eE";
    std::size_t size = 1;
    for (; size < source.size(); ++size) {
        const char byte = source[size];
        const char next = size + 1 < source.size() ? source[size + 1] : ' ';
        const bool sign = (byte == '+' || byte == '-') && contains(exponents, source.substr(size - 1, 1));
        const bool separator = byte == '\'' && !python && is_identifier_byte(next);
        if (!is_identifier_byte(byte) && !sign && !separator && (byte != '.' || next == '.')) break;
    }
    return size;
}

std::size_t token_size(std::string_view source, bool python) {
    if (source[0] == '"' || source[0] == '\'' || source[0] == '`') return literal_size(source);
    if (is_number_token(source)) return number_size(source, python);
    if (is_name_token(source)) return std::ranges::find_if_not(source, is_identifier_byte) - source.begin();
    for (std::size_t size = 4; size > 1; --size) {
        if (is_among(source.substr(0, size), python ? kPythonOperators : kOtherOperators)) return size;
    }
    return 1;
}

// The length of C++'s "NAME(...)NAME" at the front of `source`, if the `previous` token makes it a raw string, or 0.
std::size_t raw_string_size(std::string_view source, std::string_view previous) {
    constexpr std::size_t kLongestOpening = 18;
    if (source[0] != '"' || !is_among(previous, "R LR uR UR u8R")) return 0;
    const std::size_t bracket = source.substr(0, kLongestOpening).find('(');
    if (bracket == std::string_view::npos || previous.data() + previous.size() != source.data()) return 0;
    return place_after(source, ')' + std::string(source.substr(1, bracket - 1)) + '"', bracket);
}

}  // namespace

bool is_number_token(std::string_view token) {
    if (token.starts_with('.')) token.remove_prefix(1);
    return !token.empty() && token[0] >= '0' && token[0] <= '9';
}

bool is_name_token(std::string_view token) {
    return !token.empty() && is_identifier_byte(token[0]) && !is_number_token(token);
}

std::vector<std::string_view> code_tokens(std::string_view source, bool python) {
    std::vector<std::string_view> tokens;
    while (!source.empty()) {
        std::size_t size = blank_size(source, python);
        if (size == 0) {
            const std::size_t raw = python || tokens.empty() ? 0 : raw_string_size(source, tokens.back());
            size = tokens.emplace_back(source.substr(0, raw > 0 ? raw : token_size(source, python))).size();
        }
        source.remove_prefix(size);
    }
    tokens.push_back(source);
    return tokens;
}

std::vector<Include> includes_in(std::string_view source) {
    const std::vector<std::string_view> tokens = code_tokens(source);
    std::vector<Include> found;
    for (std::size_t at = 0; at + 2 < tokens.size(); ++at) {
        if (tokens[at] != "#" || (tokens[at + 1] != "include" && tokens[at + 1] != "import")) continue;
        const std::string_view rest = source.substr(tokens[at + 2].data() - source.data());
        const bool quoted = rest.starts_with('"');
        const std::size_t end = quoted || rest.starts_with('<') ? rest.find_first_of("\">\n", 1) : 1;
        found.push_back({std::string(rest.substr(rest.empty() ? 0 : 1, end - 1)), quoted});
    }
    return found;
}

std::string with_valid_comments(std::string_view source) {
    std::string text;
    const char* done = source.data();
    for (const std::string_view token : code_tokens(source)) {
        text += valid_utf8({done, token.data()});
        text += token;
        done = token.data() + token.size();
    }
    return text;
}

}  // namespace judge
