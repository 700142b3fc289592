#include "platform/toolchain/jvm.hpp"

#include <set>
#include <tuple>

#include "platform/support/text.hpp"
#include "platform/toolchain/tokens.hpp"

namespace judge {

std::string public_class(std::string_view source) {
    const std::set<std::string_view> kinds = {"class", "interface", "enum", "record"};
    int depth = 0;
    bool is_public = false;
    std::string_view previous;
    std::string_view name;
    for (const std::string_view token : code_tokens(source)) {
        depth += token == "{" ? 1 : token == "}" ? -1 : 0;
        // A method outside any class makes the whole file one class, and all others its members.
        if (depth == 0 && previous == "void" && token == "main") return "";
        if (name.empty() && is_public && kinds.contains(previous)) name = token;
        is_public = is_public || (depth == 0 && token == "public");
        previous = token;
    }
    return name.size() <= 200 && !contains(name, "/") ? std::string(name) : "";
}

fs::path java_package(std::string_view source) {
    const std::vector<std::string_view> tokens = code_tokens(source);
    fs::path folder;
    for (std::size_t at = 0; at < 64 && tokens[at] == (at == 0 ? "package" : "."); at += 2) {
        if (tokens[at + 1].empty() || contains_any(tokens[at + 1], {"/", "."})) break;
        folder /= tokens[at + 1];
    }
    return folder;
}

std::string main_class(const fs::path& folder, const fs::path& source) {
    using namespace std::string_view_literals;
    constexpr int kJava25 = 69;  // the version of class files from which main needs no parameter
    std::set<std::tuple<bool, bool, bool, std::string>> ranked;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
        if (entry.path().extension() != ".class" || !entry.is_regular_file()) continue;
        // The method's name, its type and the source's name, as entries of the constant pool.
        const std::string bytes = open_file(entry).read(16 * kMegabyte);
        const bool takes_arguments = contains(bytes, "([Ljava/lang/String;)V");
        if (!contains(bytes, "\1\0\4main"sv) || (!takes_arguments && bytes[7] < kJava25)) continue;
        ranked.emplace(entry.path().stem() != source.stem(), !contains(bytes, source.native()), !takes_arguments,
                       replace_all(entry.path().lexically_relative(folder).replace_extension().native(), "/", "."));
    }
    return ranked.empty() ? "" : std::get<std::string>(*ranked.begin());
}

}  // namespace judge
