#include "platform/toolchain/dialect.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "platform/support/text.hpp"

namespace judge {
namespace {

// No dialect repairs a header that cannot be read.
bool is_rejection(const RunResult& result) {
    return result.exit_code != 0 && result.exceeded == Exceeded::Nothing &&
           !contains_any(result.errors, {": No such file or directory\n", "' file not found", ": Permission denied\n"});
}

bool may_clash_with_gnu(const Recipe& recipe, const std::string& errors) {
    const std::vector<std::string> signs = {"typeof", "int128", "float128", "?\?", "STRICT_ANSI", "complex"};
    return contains_any(errors, signs) || contains_any(errors, {"built-in", "literal", "constant"}) ||
           std::ranges::any_of(recipe.files, [&](const auto& file) { return contains_any(file.second, signs); });
}

// Each try costs a compilation, so a dialect is tried only if the errors show one of its signs.
std::string dialect_that_compiles(const std::string& used, const std::string& errors, const CompileWith& compile) {
    const std::pair<std::string, std::vector<std::string>> others[] = {
        {"gnu++20", contains_any(used, {"++2"}) ? std::vector<std::string>{} : std::vector<std::string>{"error"}},
        {"gnu++23", {"member", "-std=", "C++2", "'std", "operator[]", "consteval", "unreachable", "byteswap"}},
        {"gnu++17", {"concept", "requires", "char8_t", "co_", "C++20", "ambiguous"}},
        {"gnu++14", {"C++17", "ambiguous"}},
        {"gnu2x", {"'bool'", "'true'", "'false'", "nullptr", "constexpr", "-std="}},
        {"gnu89", {"-Wimplicit", "-Wreturn-mismatch"}}};
    for (const auto& [name, signs] : others) {
        if (name == used || contains(name, "++") != contains(used, "++") || !contains_any(errors, signs)) continue;
        if (compile({"-std=" + name, "-fsyntax-only"}).ok()) return name;
    }
    return "";
}

}  // namespace

RunResult compile_in_dialect(const Recipe& recipe, const CompileWith& compile) {
    std::string used;
    for (const std::string& word : recipe.expand(recipe.language.compile)) {
        if (word.starts_with("-std=")) used = word.substr(5);
    }
    RunResult result = compile({});
    if (!is_rejection(result) || used.empty()) return result;
    const std::string first_line = result.errors.substr(0, result.errors.find('\n'));
    if (contains(first_line, "'-std=" + used + "'") && contains_any(first_line, {"unrecognized", "invalid value"})) {
        throw InputError(fmt::format("{} does not know the dialect {}; choose another with --std",
                                     recipe.toolchain.tool.string(), used));
    }
    const std::string& chosen = recipe.language.dialect;
    std::vector<std::string> fallbacks;
    if (used != chosen && used.starts_with("gnu++") && may_clash_with_gnu(recipe, result.errors)) {
        fallbacks.push_back("c" + used.substr(3));
    }
    if (used != chosen && !chosen.empty()) fallbacks.push_back(chosen);
    for (const std::string& name : fallbacks) {
        if (RunResult second = compile({"-std=" + name}); second.ok()) return second;
    }
    if (contains_any(result.errors, {"collect2", "linker command failed", "Assembler messages"})) return result;
    if (const std::string other = dialect_that_compiles(used, result.errors, compile); !other.empty()) {
        result.errors += fmt::format("note: the dialect is {}; this source compiles with --std {}\n", used, other);
    }
    return result;
}

}  // namespace judge
