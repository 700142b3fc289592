#include <fnmatch.h>

#include <algorithm>

#include "core/problem/kit.hpp"
#include "features/essential/test/repository.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge::repository {
namespace {

using Role = SourceFile::Role;

// What CMake, Cargo, Python's venv and npm make is not the user's code.
bool marks_tool_folder(const fs::path& entry) {
    const fs::path name = entry.filename();
    return name == "CMakeCache.txt" || name == "CACHEDIR.TAG" || name == "pyvenv.cfg" ||
           entry.parent_path().filename() == "node_modules";
}

// The problems/ID or solutions/ID of a kit that holds `path`, or an empty path.
fs::path kit_folder_around(fs::path path) {
    for (; path.has_relative_path(); path = path.parent_path()) {
        const fs::path kind = path.parent_path().filename();
        if ((kind == "problems" || kind == "solutions") &&
            fs::exists(path / "../../problems" / path.filename() / "problem.json") &&
            fs::exists(path / "../../testdata"))
            return path;
    }
    return {};
}

// Many people keep one input.txt and output.txt for whichever file they are working on.
bool is_scratch_pair(const Candidate& problem) {
    return problem.series.size() == 1 && problem.series[0].name.empty();
}

// The walk uses absolute paths without links.
struct Explorer {
    const std::vector<std::string>& ids;
    const Languages& languages;
    ConfigReader& configs;
    const fs::path current = fs::current_path();
    fs::path start;  // the path that the user named
    SourceFiles found;
    // What is known of the folder that is being explored, once a file needs it.
    fs::path folder;
    std::optional<ProblemFinder> finder;
    std::optional<std::set<fs::path>> solutions;
    std::string error;  // it is kept so that a large folder is not read again for each of its files

    void explore(const fs::path& inner) {
        std::vector<fs::path> entries;
        try {
            entries = list_folder(inner);
        } catch (const InputError& thrown) {
            return found.emplace_back(SourceFile{inner.lexically_relative(current)})
                .skip(Role::Undecided, thrown.what());
        }
        if (inner != start && std::ranges::any_of(entries, marks_tool_folder)) return;
        std::vector<fs::path> sources;
        std::vector<fs::path> folders;
        for (const fs::path& entry : entries) {
            if (fs::is_directory(fs::symlink_status(entry))) {
                folders.push_back(entry);
            } else if (languages.for_file(entry) != nullptr) {
                sources.push_back(entry);
            }
        }
        for (const fs::path& file : sources) add(file, sources);
        for (const fs::path& each : folders) explore(each);
    }

    void add(const fs::path& file, const std::vector<fs::path>& siblings) {
        check_interrupt();
        SourceFile& source = found.emplace_back(SourceFile{file.lexically_relative(current)});
        Role after_error = Role::BadConfig;
        try {
            read_config(source, file);
            after_error = Role::Solution;  // which then has the verdict JE
            const fs::path kit_folder = kit_folder_around(file.parent_path());
            if (source.is_solution() && !kit_folder.empty()) find_reference(source, file, kit_folder);
            if (source.is_solution() && !source.reference) find_problem(source, file, siblings);
        } catch (const InputError& thrown) {
            source.skip(after_error, error = thrown.what());
        }
    }

    void read_config(SourceFile& source, const fs::path& file) const {
        const Config& config = configs.at(file.parent_path());
        const ConfigFile& excluding = config.declaring("exclude");
        for (const std::string& pattern : excluding.exclude) {
            if (is_excluded_by(pattern, file.lexically_relative(excluding.folder)))
                source.skip(Role::Helper, "judge.json excludes it");
        }
        // Without a .git, a new judge.json in the folder that is being tested would be the highest.
        const fs::path tested = file != start ? start : is_within(file, current) ? current : file.parent_path();
        const bool is_new_top =
            config.top.empty() || (is_within(config.top, tested) && !fs::exists(config.top / ".git"));
        source.expect_folder = is_new_top ? tested : config.top;
        const auto expecting =
            std::ranges::find_if(config.files, [&](const auto& each) { return each->expect.contains(file); });
        if (expecting == config.files.end()) return;
        source.expected = (*expecting)->expect.at(file);
        source.expect_folder = (*expecting)->folder;
    }

    // A reference may be a folder, whose first file then stands for it.
    void find_reference(SourceFile& source, const fs::path& file, const fs::path& kit_folder) const {
        const Problem problem = Kit(kit_folder / "../..").describe(kit_folder.filename());
        for (const Solution& reference : problem.references) {
            if (!is_within(file, reference.file)) continue;
            source.file = reference.file.lexically_relative(current);
            source.problem.problem = problem.folder.lexically_relative(current);
            source.reference = reference;
            return read_config(source, reference.file);
        }
        if (file != start) source.skip(Role::Helper, "it belongs to a kit's problem, and is not one of its references");
    }

    void find_problem(SourceFile& source, const fs::path& file, const std::vector<fs::path>& siblings) {
        if (std::exchange(folder, file.parent_path()) != file.parent_path()) {
            finder.reset();
            solutions.reset();
        } else if (!finder) {
            throw InputError(error);
        }
        if (!finder) finder.emplace(source.file.parent_path(), ids, languages);
        const std::vector<Candidate> fits = finder->best_for(source.file);
        if (fits.empty()) return source.skip(Role::NoCases, "no cases were found for it");
        if (file != start && !fits[0].is_named_after_file) {
            if (!solutions) solutions = without_helpers(siblings, languages);
            if (!solutions->contains(file))
                return source.skip(Role::Helper,
                                   "it is a helper, such as a brute force, a generator, a checker or a library");
            if (is_scratch_pair(fits[0]) && solutions->size() > 1)
                return source.skip(Role::NoCases,
                                   "the one input beside it may be meant for another file of its folder");
        }
        if (fits.size() > 1)
            return source.skip(Role::Undecided,
                               "several problems fit it, such as " + fits[0].problem + " and " + fits[1].problem);
        source.problem = fits[0];
    }
};

}  // namespace

bool is_excluded_by(std::string pattern, const std::string& path) {
    while (pattern.ends_with('/')) pattern.pop_back();
    if (contains(pattern, "/**/") && is_excluded_by('/' + replace_all(pattern, "/**/", "/"), path)) return true;
    const bool at_any_depth = pattern.starts_with("**/") || !contains(pattern, "/");
    for (const std::string_view start : {"**/", "./", "/"}) {
        while (pattern.starts_with(start)) pattern.erase(0, start.size());
    }
    const int flags = FNM_LEADING_DIR | (contains(pattern, "**") ? 0 : FNM_PATHNAME);
    for (std::size_t at = 0; fnmatch(pattern.c_str(), path.c_str() + at, flags) != 0; ++at) {
        at = path.find('/', at);
        if (!at_any_depth || at == std::string::npos) return false;
    }
    return true;
}

SourceFiles discover(const std::vector<std::string>& paths, const std::vector<std::string>& ids,
                     const Languages& languages, ConfigReader& configs) {
    Explorer explorer{ids, languages, configs};
    for (const std::string& path : paths) {
        if (std::error_code ignored; !fs::exists(path, ignored))
            throw InputError(path + ": there is no such file or folder");
        if (fs::is_directory(path)) {
            explorer.explore(explorer.start = fs::canonical(path));
        } else if (languages.for_file(path) != nullptr) {
            explorer.add(explorer.start = folder_of(path) / fs::path(path).filename(), {});
        }
    }
    SourceFiles& found = explorer.found;
    std::ranges::stable_sort(found, natural_less,
                             [](const SourceFile& each) -> std::string_view { return each.file.native(); });
    const auto is_same_file = [](const SourceFile& one, const SourceFile& other) { return one.file == other.file; };
    found.erase(std::unique(found.begin(), found.end(), is_same_file), found.end());
    return std::move(found);
}

}  // namespace judge::repository
