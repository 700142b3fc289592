#include "features/formats/source.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "features/essential/cases/case_folder.hpp"
#include "features/essential/cases/plain_source.hpp"
#include "features/formats/archive.hpp"
#include "features/formats/statement.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"

namespace judge::formats {
namespace {

constexpr int kMaxArchiveNesting = 2;
constexpr int kPackageSearchDepth = 4;

// The archive that `path` is or goes on into, or an empty path.
fs::path enclosing_archive(fs::path path) {
    while (path.has_relative_path() && !is_archive(path)) path = path.parent_path();
    return path.has_relative_path() ? path : fs::path();
}

void find_packages(const fs::path& folder, int depth, std::vector<fs::path>& found) {
    if (is_package(folder) || is_polygon(folder)) {
        found.push_back(folder);
        return;
    }
    if (depth == kPackageSearchDepth) return;
    std::error_code unreadable;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, unreadable)) {
        if (entry.is_symlink() || !entry.is_directory() || is_litter(entry.path().filename().native())) continue;
        find_packages(entry.path(), depth + 1, found);
    }
}

Problem load_folder_with_statement(const fs::path& folder, const ReadOptions& options) {
    Problem problem = load_loose_cases(folder, options);
    problem.id = make_id(problem.title);
    find_statement(folder, {folder}, problem);
    return problem;
}

Problem load_path(const fs::path& path, const ReadOptions& options, int archives);

Problem load_folder(const fs::path& folder, const ReadOptions& options, int archives) {
    std::vector<fs::path> found;
    find_packages(folder, has_case_files(folder) ? kPackageSearchDepth : 0, found);
    const fs::path inner = found.empty() ? unwrap(folder) : folder;
    if (found.empty() && !has_case_files(inner)) {
        // A contest's archive of archives, or a cases file that was zipped alone.
        const std::vector<fs::path> entries = list_folder(inner);
        for (const fs::path& entry : entries) {
            const bool lone_file = entries.size() == 1 && has_extension(entry, ".json .prob");
            if (!fs::is_symlink(entry) && (is_archive(entry) || lone_file)) found.push_back(entry);
        }
        if (std::any_of(entries.begin(), entries.end(), has_case_files)) found.clear();
    }
    if (found.size() <= 1) {
        const bool packaged = !found.empty() && fs::is_directory(found.front());
        notify_of_unread_settings(packaged ? found.front() : inner, packaged, options);
    }
    if (found.empty()) return load_folder_with_statement(inner, options);
    if (found.size() > 1) {
        std::vector<std::string> names;
        names.reserve(found.size());
        for (const fs::path& path : found) names.push_back(path.lexically_relative(folder));
        std::sort(names.begin(), names.end(), natural_less);
        refuse_contest(folder, names);
    }
    if (!fs::is_directory(found.front())) return load_path(found.front(), options, archives);
    return is_package(found.front()) ? load_package(found.front(), options) : load_polygon(found.front(), options);
}

// Messages name the archive in place of the folder that it was unpacked into.
Problem load_archive(const fs::path& archive, const fs::path& inside, const ReadOptions& options, int archives) {
    if (archives == kMaxArchiveNesting) {
        throw InputError(fmt::format("{}: archives nest past the limit of {}", archive.string(), kMaxArchiveNesting));
    }
    struct Storage {
        TempDir unpacked;
        std::shared_ptr<TempDir> inner;
    };
    const auto storage = std::make_shared<Storage>();
    const std::string stem = archive_stem(archive);
    const fs::path folder = fs::canonical(storage->unpacked.path()) / (is_case_name(stem) ? stem : "archive");
    fs::create_directory(folder);
    unpack_archive(archive, folder);

    const auto renamed = [&](std::string_view text) { return replace_all(text, folder.native(), archive.native()); };
    ReadOptions renaming = options;
    renaming.notify = [&](std::string_view text) { options.notify(renamed(text)); };
    try {
        fs::path path = path_beneath(folder, inside);
        if (!source_exists(path) && source_exists(unwrap(folder) / inside)) path = path_beneath(unwrap(folder), inside);
        Problem problem = load_path(path, renaming, archives + 1);
        problem.origin = {};  // not the unpacked copy
        storage->inner = problem.storage;
        problem.storage = std::shared_ptr<TempDir>(storage, &storage->unpacked);
        return problem;
    } catch (const InputError& error) {
        throw InputError(renamed(error.what()));
    }
}

Problem load_path(const fs::path& path, const ReadOptions& options, int archives) {
    if (fs::is_directory(path)) return load_folder(fs::canonical(path), options, archives);
    if (const fs::path archive = enclosing_archive(path); !archive.empty()) {
        return load_archive(archive, path.lexically_relative(archive), options, archives);
    }
    const std::string name = lowercase(path.filename().native());
    if (fs::exists(path) && (name == "problem.yaml" || name == "problem.xml")) {
        return load_path(fs::absolute(path).parent_path(), options, archives);
    }
    if (has_extension(path, ".rar .7z")) {
        throw InputError(path.string() + ": only zip and tar archives are read; unpack this one first");
    }
    Problem problem = load_plain_file(path, options);
    if (problem.cases_file.empty()) problem.id = make_id(problem.title);
    return problem;
}

}  // namespace

bool source_exists(const fs::path& path) {
    std::error_code missing;
    return fs::exists(path, missing) || !enclosing_archive(path).empty();
}

Problem load_source(const fs::path& path, const ReadOptions& options) {
    try {
        Problem problem = load_path(path, options, 0);
        if (problem.title.empty()) problem.title = problem.id;
        if (problem.origin.kit.empty() && problem.origin.path.empty()) problem.origin.path = fs::absolute(path);
        return problem;
    } catch (const fs::filesystem_error& error) {
        const fs::path& culprit = error.path1().empty() ? path : error.path1();
        throw InputError(culprit.string() + ": " + error.code().message());
    }
}

}  // namespace judge::formats
