#include "platform/toolchain/tokens.hpp"

#include <algorithm>
#include <cctype>

#include "platform/support/text.hpp"

namespace judge {
namespace {

// The length of the comment at the front of `source`, or 0.
std::size_t comment_size(std::string_view source, bool python) {
    if (source.starts_with(python ? "#" : "//")) return std::min(source.find('\n'), source.size());
    if (python || !source.starts_with("/*")) return 0;
    return std::min(source.find("*/", 2), source.size() - 2) + 2;
}

// A quote that opens no literal, as in 1'000 or a Rust lifetime, misleads only to the end of its line.
std::size_t token_size(std::string_view source) {
    for (const std::string_view mark : {R"(""")", "'''", "\"", "'"}) {
        if (!source.starts_with(mark)) continue;
        std::size_t size = mark.size();
        while (size < source.size() && !source.substr(size).starts_with(mark)) {
            if (source[size] == '\n' && mark.size() == 1) return size;
            size += source[size] == '\\' ? 2 : 1;
        }
        return std::min(size + mark.size(), source.size());
    }
    const auto in_word = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_' || c == '$' || c >= 0x80; };
    return std::max<std::size_t>(std::ranges::find_if_not(source, in_word) - source.begin(), 1);
}

}  // namespace

std::vector<std::string_view> code_tokens(std::string_view source, bool python) {
    std::vector<std::string_view> tokens;
    while (!source.empty()) {
        const std::size_t skipped = source.starts_with("\\\n") ? 2 : comment_size(source, python);
        const std::string_view token = source.substr(0, skipped > 0 ? skipped : token_size(source));
        if (skipped == 0 && (!trim(token).empty() || (python && token == "\n"))) tokens.push_back(token);
        source.remove_prefix(token.size());
    }
    tokens.push_back(source);
    return tokens;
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
