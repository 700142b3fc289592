#include "platform/toolchain/submission.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "platform/support/text.hpp"
#include "platform/toolchain/tokens.hpp"

namespace judge {
namespace {

bool is_code(const Language& language, const fs::path& file) {
    return language.c_family ? is_c_source(file) : std::ranges::count(language.extensions, source_extension(file)) > 0;
}

std::vector<fs::path> named_paths(const Language& language, const fs::path& file, const std::string& text) {
    if (!language.c_family) return module_paths(language, file, text);
    std::vector<fs::path> paths;
    for (const Include& include : includes_in(text)) {
        if (!include.quoted) continue;
        paths.push_back((file.parent_path() / include.name).lexically_normal());
        paths.push_back(fs::path(include.name).lexically_normal());
    }
    return paths;
}

// Whether `name` is a regular file that is reached from `root` through no symbolic link.
bool is_plainly_beneath(fs::path root, const fs::path& name) {
    std::error_code ignored;
    for (const fs::path& part : name) {
        if (part == ".." || part == "/" || fs::is_symlink(root /= part, ignored)) return false;
    }
    return fs::is_regular_file(root, ignored);
}

void add_companion(Submission& submission, const std::string& name, const fs::path& file) {
    submission.companions[name] = read_text(file, kMaxSourceBytes);
    std::size_t bytes = submission.text.size();
    for (const auto& [other, text] : submission.companions) bytes += text.size();
    if (bytes > 4 * kMaxSourceBytes || submission.companions.size() > 1000) {
        throw InputError(fmt::format("{} with the files that it uses passes the limit of {} MB or 1000 files",
                                     submission.name, 4 * kMaxSourceBytes / kMegabyte));
    }
}

// The file of a folder's program that holds its entry point.
fs::path entry_point(const fs::path& folder, const std::vector<fs::path>& files, const Languages& languages) {
    fs::path best;
    int best_rank = 0;
    for (const fs::path& file : files) {
        if (file.parent_path() != folder || languages.for_file(file) == nullptr) continue;
        const std::string stem = lowercase(file.stem().native());
        const std::string text = read_text(file, kMaxSourceBytes);
        const std::vector<std::string_view> tokens = code_tokens(text, languages.for_file(file)->family == "python");
        const auto starts_a_program = [](std::string_view token, std::string_view next) {
            return (token == "main" && next == "(") || token == "'__main__'" || token == "\"__main__\"";
        };
        const bool has_main = std::ranges::adjacent_find(tokens, starts_a_program) != tokens.end();
        const int rank = stem == "main" || stem == "__main__" ? 3 : has_main ? 2 : 1;
        if (rank > best_rank) best = file;
        best_rank = std::max(best_rank, rank);
    }
    if (best.empty()) throw InputError(folder.string() + " contains no source file in a known language");
    return best;
}

}  // namespace

bool is_c_source(const fs::path& file) {
    return is_among(source_extension(file), ".h .hpp .hh .hxx .h++ .inc .inl .ipp .tcc .tpp .c .cpp .cc .cxx .c++");
}

Submission read_submission(const fs::path& file, const Languages& languages, const std::string& language) {
    std::string text = read_text(file, kMaxSourceBytes);
    const Language* row = language.empty() ? languages.for_file(file) : &languages.by_id(language);
    if (row == nullptr) {
        std::set<std::string> known;
        for (const Language& each : languages.all()) known.insert(each.extensions[0]);
        throw InputError(fmt::format("{}: unknown extension {}; use one of {}, or give --language", file.string(),
                                     quote(file.extension().native()), join({known.begin(), known.end()}, " ")));
    }
    return {.name = file, .language = row->id, .text = std::move(text)};
}

void add_own_files(Submission& submission, const Language& language, const std::vector<fs::path>& roots) {
    submission.alone = !language.c_family && language.modules.empty();
    const fs::path own_name = fs::path(submission.name).filename();
    std::vector<std::string> unread = {""};  // the source itself, then companions by name
    for (const auto& [name, text] : submission.companions) unread.push_back(name);
    while (!unread.empty()) {
        const fs::path file = unread.back();
        unread.pop_back();
        for (const fs::path& name :
             named_paths(language, file, file.empty() ? submission.text : submission.companions[file])) {
            // A random.py that imports random means the library's.
            const bool is_itself = name == own_name && !language.c_family && (file.empty() || language.jvm);
            if (is_itself || submission.companions.contains(name) || !is_code(language, name)) continue;
            const auto root =
                std::ranges::find_if(roots, [&](const fs::path& in) { return is_plainly_beneath(in, name); });
            if (root == roots.end()) continue;
            add_companion(submission, name, *root / name);
            submission.named.insert(name);
            unread.push_back(name);
        }
    }
}

void use_repository(Submission& submission, const Language& language, const fs::path& repository) {
    const fs::path folder = fs::absolute(submission.name).parent_path();
    if (!language.c_family) return add_own_files(submission, language, {folder});
    submission.alone = false;
    submission.folder = fs::canonical(folder);
    submission.repository = repository.empty() ? submission.folder : fs::canonical(repository);
}

void withhold(Submission& submission, const std::vector<fs::path>& files) {
    for (const fs::path& file : files) {
        if (!file.empty()) submission.withheld.push_back(file);
    }
    std::error_code ignored;
    for (const std::string& name : submission.named) {
        const fs::path path = fs::path(submission.name).parent_path() / name;
        if (std::ranges::any_of(
                files, [&](const fs::path& file) { return !file.empty() && fs::equivalent(path, file, ignored); })) {
            submission.companions.erase(name);
        }
    }
}

void add_local_headers(Submission& submission, const std::vector<fs::path>& roots) {
    add_own_files(submission, {.c_family = true}, roots);
}

Submission read_program(const fs::path& path, const Languages& languages, const fs::path& header_root) {
    std::vector<fs::path> files;
    const bool is_folder = fs::is_directory(path);
    const fs::path folder = is_folder ? (path / "").parent_path() : path.parent_path();
    if (is_folder) {
        for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
            const bool hidden = entry.path().filename().native().starts_with('.');
            if (!hidden && !entry.is_symlink() && entry.is_regular_file()) files.push_back(entry);
        }
        std::ranges::sort(files);
    }
    const fs::path source = is_folder ? entry_point(folder, files, languages) : path;
    Submission program = read_submission(source, languages);
    for (const fs::path& file : files) {
        if (file != source) add_companion(program, file.lexically_relative(folder), file);
    }
    add_local_headers(program, {folder, header_root.empty() ? folder : header_root});
    program.of_problem = true;
    return program;
}

}  // namespace judge
