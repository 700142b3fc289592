#include "platform/toolchain/preamble.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "platform/support/text.hpp"
#include "platform/toolchain/includes.hpp"

namespace judge {
namespace {

bool is_optimiser_pragma(const std::string& squeezed) {
    return squeezed.starts_with("#pragmaGCCoptimiz") || squeezed.starts_with("#pragmaGCCtarget") ||
           squeezed.starts_with("#pragmacomment") || squeezed.starts_with("#pragmawarning");
}

// The name that `line` includes, if it does nothing else.
std::string included_by(std::string_view line) {
    const std::optional<Include> include = take_include(line);
    line = trim(line);
    if (!include || !(line.empty() || line.starts_with("//"))) return "";
    return !include->quoted || include->name == kWholeLibrary ? include->name : "";
}

}  // namespace

bool is_standard_header(const std::string& name) {
    return !name.empty() && name.find_first_not_of("abcdefghijklmnopqrstuvwxyz_") == std::string::npos;
}

Preamble preamble_of(std::string_view source, const std::string& name,
                     const std::function<bool(const std::string&)>& wanted) {
    const auto line_mark = [&](const char* place) {
        return fmt::format("#line {} \"{}\"\n", std::count(source.data(), place, '\n') + 1, name);
    };
    constexpr int kMostLines = 200;
    Preamble found;
    Preamble so_far;
    std::string pragmas;
    std::string_view left = source;
    for (int lines = 0; lines < kMostLines; ++lines) {
        skip_comments(left);
        const std::string_view line = left.substr(0, left.find('\n'));
        // Such a line may go on in the next.
        if (line.size() == left.size() || contains(line, "\\") || contains(line, "/*") || contains(line, "R\"")) break;
        left.remove_prefix(line.size() + 1);
        const std::string squeezed = replace_all(replace_all(line, " ", ""), "\t", "");
        if (const std::string header = included_by(line); !header.empty()) {
            if (!wanted(header)) break;
            // After the whole library a light header is left to the rest, so that more sources share a header.
            const bool adds =
                contains_any(header, {"/", "intrin"}) || std::ranges::count(so_far.includes, kWholeLibrary) == 0;
            so_far.text += (so_far.only_includes ? "" : line_mark(line.data())) + "#include <" + header + ">\n";
            so_far.includes.push_back(header);
            if (!adds) continue;
            found = so_far;
            // A precompiled header does not bring back the compiler's options, so its pragmas are given again.
            found.rest = pragmas + line_mark(left.data());
            found.rest.append(left.data(), source.data() + source.size());
        } else if (is_optimiser_pragma(squeezed) || squeezed.starts_with("#define") || squeezed.starts_with("#undef") ||
                   trim(line) == "using namespace std;") {
            const std::string marked = line_mark(line.data()) + std::string(line) + '\n';
            so_far.text += marked;
            so_far.only_includes = false;
            if (is_optimiser_pragma(squeezed)) pragmas += marked;
        } else {
            break;
        }
    }
    return found;
}

}  // namespace judge
