#include <set>

#include "platform/support/text.hpp"
#include "platform/toolchain/recipe.hpp"
#include "platform/toolchain/submission.hpp"
#include "platform/toolchain/tokens.hpp"

namespace judge {
namespace {

using Tokens = std::vector<std::string_view>;
using Paths = std::set<fs::path>;

// Reads a.b.c from `at` on, adding the paths a, a/b and a/b/c beneath `base`. Returns the last.
fs::path take_dotted(const Tokens& tokens, std::size_t& at, fs::path base, Paths& paths) {
    for (int depth = 0; depth < 32 && !tokens[at].empty(); ++depth, ++at) {
        paths.insert(base /= tokens[at++]);
        if (tokens[at] != ".") break;
    }
    return base;
}

Paths python_modules(const Tokens& tokens, const fs::path& file) {
    Paths paths;
    for (std::size_t at = 0; !tokens[at].empty();) {
        const std::string_view word = tokens[at++];
        fs::path base;
        if (word == "from") {
            for (int dots = 0; tokens[at] == "."; ++at) base = (dots++ == 0 ? file : base).parent_path();
            if (tokens[at] != "import") base = take_dotted(tokens, at, base, paths);
            if (tokens[at] != "import") continue;
            paths.insert(base);
            ++at;
        } else if (word != "import") {
            continue;
        }
        const bool bracketed = tokens[at] == "(";
        while (!tokens[at].empty() && (bracketed ? tokens[at] != ")" : tokens[at] != "\n" && tokens[at] != ";")) {
            if (tokens[at] == "as" && !tokens[at + 1].empty())
                at += 2;
            else
                take_dotted(tokens, at, base, paths);
        }
    }
    return paths;
}

// Any name may be a class of the file's own package, or of one that it imports whole.
Paths java_classes(const Tokens& tokens, const fs::path& file, const fs::path& package) {
    Paths names;
    Paths folders = {""};
    for (std::size_t at = 0; !tokens[at].empty();) {
        const bool imported = at > 0 && tokens[at - 1] == "import";
        if (tokens[at].size() == 1 && !is_word_byte(tokens[at][0])) {
            ++at;
        } else if (const fs::path name = take_dotted(tokens, at, "", names); imported && name.filename() == "*") {
            if (*name.begin() != "java" && folders.size() < 32) folders.insert(name.parent_path());
        }
    }
    folders.insert(package);
    Paths paths;
    for (const fs::path& folder : folders) {
        for (const fs::path& name : names) {
            paths.insert(file.parent_path() / ("/" / folder / name).lexically_relative("/" / package));
        }
    }
    return paths;
}

// Strings after require, import, from, include! or #[path], and Rust's `mod NAME;`.
Paths quoted_modules(const Tokens& tokens, const fs::path& file) {
    const std::set<std::string_view> leads = {"require", "import", "from", "!", "path"};
    Paths paths;
    for (std::size_t at = 1; at + 1 < tokens.size(); ++at) {
        const std::string_view token = tokens[at];
        if (tokens[at - 1] == "mod" && tokens[at + 1] == ";") {
            paths.insert({file.parent_path() / token, file.parent_path() / file.stem() / token});
        }
        const bool led = leads.contains(tokens[at - 1]) || (at > 1 && leads.contains(tokens[at - 2]));
        if (led && token.size() > 2 && (token[0] == '"' || token[0] == '\'') && contains(token, ".")) {
            paths.insert(file.parent_path() / token.substr(1, token.size() - 2));
        }
    }
    return paths;
}

}  // namespace

std::vector<fs::path> module_paths(const Language& language, const fs::path& file, const std::string& text) {
    if (language.modules.empty()) return {};
    const bool python = language.family == "python";
    const Tokens tokens = code_tokens(text, python);
    std::vector<fs::path> files;
    for (const fs::path& path : python         ? python_modules(tokens, file)
                                : language.jvm ? java_classes(tokens, file, java_package(text))
                                               : quoted_modules(tokens, file)) {
        for (const std::string& ending : language.modules) {
            files.push_back(fs::path(path.native() + ending).lexically_normal());
        }
    }
    return files;
}

}  // namespace judge
