#include "platform/toolchain/includes.hpp"

#include <chrono>
#include <optional>
#include <set>

#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"

namespace judge {

void skip_comments(std::string_view& text) {
    for (text = trim(text); text.starts_with("//") || text.starts_with("/*"); text = trim(text)) {
        const std::string_view closing = text[1] == '/' ? "\n" : "*/";
        const std::size_t end = text.find(closing, 2);
        // A comment that a backslash may carry on to the next line is left alone.
        if (end == std::string_view::npos || trim(text.substr(0, end)).ends_with('\\')) return;
        text.remove_prefix(end + closing.size());
    }
}

std::optional<Include> take_include(std::string_view& text) {
    std::string_view line = text.substr(0, text.find('\n'));
    for (const std::string_view word : {"#", "include"}) {
        skip_comments(line);
        if (!line.starts_with(word)) return std::nullopt;
        line.remove_prefix(word.size());
    }
    skip_comments(line);
    const bool quoted = line.starts_with('"');
    const std::size_t end = quoted || line.starts_with('<') ? line.find(quoted ? '"' : '>', 1) : std::string_view::npos;
    if (end == std::string_view::npos) return Include{};
    text.remove_prefix(line.data() + end + 1 - text.data());
    return Include{std::string(line.substr(1, end - 1)), quoted};
}

std::vector<Include> includes_in(std::string_view source) {
    std::vector<Include> found;
    for (const std::string& line : split(source, '\n')) {
        std::string_view text = line;
        if (const std::optional<Include> include = take_include(text)) found.push_back(*include);
    }
    return found;
}

std::string hash_of_library(std::vector<std::string> sources, const std::vector<fs::path>& folders) {
    if (folders.empty()) return "";
    std::vector<fs::path> homes(sources.size());  // the folder of each library header in `sources`
    std::set<fs::path> seen;
    std::vector<std::string> parts;
    for (std::size_t i = 0; i < sources.size(); ++i) {
        std::vector<fs::path> places = folders;
        if (!homes[i].empty()) places.push_back(homes[i]);
        for (const Include& include : includes_in(sources[i])) {
            if (include.name.empty())
                return std::to_string(std::chrono::system_clock::now().time_since_epoch().count());
            for (const fs::path& place : places) {
                std::error_code error;
                const fs::path header = fs::canonical(place / include.name, error);
                if (error || !fs::is_regular_file(header, error) || !seen.insert(header).second) continue;
                sources.push_back(read_text(header, 64 * kMegabyte));
                homes.push_back((place / include.name).parent_path());
                parts.push_back(header.string() + '\n' + sources.back());
            }
        }
    }
    return sha256_of_parts(parts);
}

}  // namespace judge
