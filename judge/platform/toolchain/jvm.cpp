#include "platform/toolchain/jvm.hpp"

#include <algorithm>
#include <cctype>
#include <set>

#include "platform/support/text.hpp"

namespace judge {
namespace {

// Takes a comment, a literal, a word or one other character off the front of `source`.
std::string_view take_java_token(std::string_view& source) {
    const auto in_word = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_' || c == '$' || c >= 0x80; };
    std::size_t size = std::max<std::size_t>(std::ranges::find_if_not(source, in_word) - source.begin(), 1);
    const std::pair<std::string_view, std::string_view> brackets[] = {
        {"//", "\n"}, {"/*", "*/"}, {R"(""")", R"(""")"}, {"\"", "\""}, {"'", "'"}};
    for (const auto& [opening, closing] : brackets) {
        if (!source.starts_with(opening)) continue;
        size = opening.size();
        while (size < source.size() && !source.substr(size).starts_with(closing)) {
            size += source[size] == '\\' && opening[0] != '/' ? 2 : 1;
        }
        size += closing.size();
        break;
    }
    const std::string_view token = source.substr(0, size);
    source.remove_prefix(token.size());
    return token;
}

}  // namespace

std::string public_class(std::string_view source) {
    const std::set<std::string_view> kinds = {"class", "interface", "enum", "record"};
    int depth = 0;
    bool is_public = false;
    bool name_is_next = false;
    while (!source.empty()) {
        const std::string_view token = take_java_token(source);
        if (trim(token).empty() || token[0] == '/') continue;
        if (name_is_next) return token.size() <= 200 && token.find('/') == token.npos ? std::string(token) : "";
        depth += token == "{" ? 1 : token == "}" ? -1 : 0;
        is_public = is_public || (depth == 0 && token == "public");
        name_is_next = is_public && kinds.contains(token);
    }
    return "";
}

std::string main_class(const fs::path& folder, const std::string& preferred) {
    using namespace std::string_view_literals;
    std::set<std::string> names;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
        if (entry.path().extension() != ".class" || !entry.is_regular_file()) continue;
        // The method's name and its type, as entries of the constant pool.
        const std::string bytes = open_file(entry).read(16 * kMegabyte);
        if (bytes.find("\1\0\4main"sv) == bytes.npos || bytes.find("([Ljava/lang/String;)V") == bytes.npos) continue;
        std::string name = replace_all(entry.path().lexically_relative(folder).replace_extension().native(), "/", ".");
        if (entry.path().stem() == preferred) return name;
        names.insert(name);
    }
    return names.empty() ? "" : *names.begin();
}

}  // namespace judge
