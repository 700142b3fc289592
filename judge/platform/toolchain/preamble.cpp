#include <algorithm>

#include "platform/support/text.hpp"
#include "platform/toolchain/precompiled.hpp"
#include "platform/toolchain/tokens.hpp"

namespace judge {
namespace {

// A precompiled header changes what most pragmas for the optimiser do. With one, `target` and `Ofast` define macros
// that GCC 12 would not define in a plain build, and functions that the library declared get other options. So a
// preamble takes only pragmas that GCC ignores, and those that scripts/dev/check-shortcuts shows to give the same
// program. `squeezed` is a line without white space.
bool is_harmless_pragma(const std::string& squeezed) {
    if (squeezed.starts_with("#pragmacomment") || squeezed.starts_with("#pragmawarning")) return true;
    std::string left = squeezed;
    for (const char* part : {"unroll-loops", "O2", "O3", "(2)", "(3)", "(", ")", ",", "\""})
        left = replace_all(left, part, "");
    return left == "#pragmaGCCoptimize";
}

// The name that a line includes, if it does nothing else.
std::string included_by(std::string_view line, const std::string& squeezed) {
    const std::vector<Include> found = includes_in(line);
    if (found.empty()) return "";
    const std::string& name = found[0].name;
    const bool is_whole_in_quotes = name == kWholeLibrary && squeezed == "#include\"" + name + '"';
    return is_whole_in_quotes || squeezed == "#include<" + name + '>' ? name : "";
}

// A backslash at the end of a line can move the end of a comment, which the lexer does not know.
bool has_continued_comment(std::string_view comments) {
    return std::ranges::any_of(split(comments, '\n'), [](const std::string& line) {
        return trim(line).ends_with('\\') && contains_any(line, {"//", "*\\"});
    });
}

}  // namespace

Preamble preamble_of(std::string_view source, const std::function<bool(const std::string&)>& wanted) {
    constexpr int kMostLines = 200;
    const std::vector<std::string_view> tokens = code_tokens(source);
    Preamble found;
    Preamble so_far{.rest = std::string(source)};
    std::size_t end = 0;  // of the last line that was taken
    auto token = tokens.begin();
    for (int lines = 0; lines < kMostLines; ++lines) {
        const std::size_t start = token->data() - source.data();
        if (has_continued_comment(source.substr(end, start - end))) break;
        end = source.find('\n', start);
        std::string_view line = source.substr(start, end - start);
        // Such a line may go on in the next.
        if (end == std::string_view::npos || contains_any(line, {"\\", "/*", "R\"", "`", R"(""")", "'''"})) break;
        std::string squeezed;
        for (; token->data() < source.data() + end; ++token) squeezed += *token;
        line = {line.data(), token[-1].data() + token[-1].size()};

        const std::string header = included_by(line, squeezed);
        const bool pragma = is_harmless_pragma(squeezed);
        const bool macro = squeezed.starts_with("#define") || squeezed.starts_with("#undef");
        if (header.empty() ? !pragma && !macro && line != "using namespace std;" : !wanted(header)) break;
        so_far.text += header.empty() ? std::string(line) + '\n' : "#include <" + header + ">\n";
        // A precompiled header does not bring back the compiler's options, so its pragmas are given again.
        if (!pragma) so_far.rest.replace(start, line.size(), line.size(), ' ');
        if (header.empty()) continue;
        // After the whole library a light header is left to the rest, so that more sources share a header.
        const bool adds =
            contains_any(header, {"/", "intrin"}) || std::ranges::count(so_far.includes, kWholeLibrary) == 0;
        so_far.includes.push_back(header);
        if (adds) found = so_far;
    }
    return found;
}

}  // namespace judge
