#include "platform/toolchain/headers.hpp"

#include <algorithm>

#include "platform/support/file_memo.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"

namespace judge {

// What the search needs to know of one file's text.
struct HeaderText {
    std::vector<std::string> includes;
    bool has_directive = false;  // this marks a header whose name does not, such as atcoder/all
    bool uses_temporary_files = false;
};

namespace {

// The names after #include, #include_next and __has_include, each with its opening quote or bracket. This is much
// faster than the lexer, and a name that it takes from a comment does no harm.
std::vector<std::string> included_names(std::string_view text) {
    std::vector<std::string> names;
    for (std::size_t at = 0; (at = text.find("include", at)) != std::string_view::npos;) {
        const std::string_view rest = text.substr(at += 7, 512);
        const std::size_t start = rest.find_first_not_of(" \t(", rest.starts_with("_next") ? 5 : 0);
        if (start == std::string_view::npos || (rest[start] != '"' && rest[start] != '<')) continue;
        names.emplace_back(rest.substr(start, rest.find_first_of("\">\n", start + 1) - start));
    }
    return names;
}

HeaderText scan_header(const std::string& text) {
    return {included_names(text), contains_any('\n' + text, {"\n#include", "\n#pragma ", "\n#ifndef ", "\n#define "}),
            contains_any(text, {"tmpfile", "tmpnam"})};
}

HeaderText read_header_text(const std::string& path) try {
    return scan_header(read_text(path, 4 * kMaxSourceBytes));
} catch (const InputError&) {
    return {};  // the compiler reports an unreadable file, if it needs it
}

fs::path real_path_of(const fs::path& path) {
    std::error_code missing;
    return fs::canonical(path, missing);
}

bool is_within_any(const fs::path& path, const std::vector<fs::path>& folders) {
    return std::ranges::any_of(folders, [&](const fs::path& folder) { return is_within(path, folder); });
}

}  // namespace

Headers::Headers(const Submission& submission, const std::vector<fs::path>& include_dirs) {
    links.source = submission.folder;
    if (!submission.folder.empty()) roots_ = {submission.folder, submission.repository};
    const std::vector<fs::path> own_folders = roots_;
    for (const fs::path& given : include_dirs) {
        links.includes.push_back(fs::absolute(given));
        const fs::path folder = real_path_of(given);
        if (folder.empty()) continue;
        const auto is_inside = [&](const fs::path& path) { return is_within(real_path_of(path), folder); };
        const bool is_library = !is_within_any(folder, own_folders) && std::ranges::none_of(own_folders, is_inside) &&
                                std::ranges::none_of(submission.withheld, is_inside);
        (is_library ? libraries_ : roots_).push_back(folder);
    }
    readable.assign(libraries_.begin(), libraries_.end());
    for (const fs::path& file : submission.withheld) {
        struct stat status {};
        if (!roots_.empty() && stat(file.c_str(), &status) == 0) withheld_.emplace(status.st_dev, status.st_ino);
    }
    follow("", scan_header(submission.text));
    for (const auto& [name, text] : submission.companions) follow("", scan_header(text));
}

// Every folder that has a name is tried, and not just the first, since #include_next goes on to the others.
void Headers::follow(const std::string& includer, const HeaderText& text) {
    uses_temporary_files = uses_temporary_files || text.uses_temporary_files;
    for (const std::string& include : text.includes) {
        const std::string name = include.substr(1);
        const bool quoted = include[0] == '"';
        std::vector<std::string> candidates;
        if (quoted && !includer.empty()) candidates.push_back(includer.substr(0, includer.rfind('/') + 1) + name);
        for (const auto& [link, target] : links.all()) {
            if (quoted || link != kSourceLink) candidates.push_back(link + name);
        }
        if (name.starts_with('/')) candidates = {name};
        for (const std::string& candidate : candidates) visit(candidate);
        if (std::ranges::none_of(candidates, [&](const std::string& each) { return found.contains(each); }))
            elsewhere.insert(name);
    }
}

void Headers::visit(const std::string& name) {
    static FileMemo<HeaderText> memo;
    const std::string path = links.resolve(name);
    struct stat status {};
    if (found.contains(name) || stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) return;
    const FileId id(status.st_dev, status.st_ino);
    const fs::path real = real_path_of(path);
    const auto text = [&] { return memo.get(status, [&] { return read_header_text(path); }); };
    const bool in_library = is_within_any(real, libraries_);
    if (!in_library &&
        (withheld_.contains(id) || !is_within_any(real, roots_) || !(is_c_source(real) || text()->has_directive))) {
        refused.insert(name);
        return;
    }
    found[name] = file_digest(path);
    if (!visited_.insert(id).second) return;
    if (!in_library) readable.push_back(real);
    follow(name, *text());
}

bool Headers::open(const std::string& name) {
    const std::size_t known = found.size();
    visit(name);
    return found.size() > known;
}

}  // namespace judge
