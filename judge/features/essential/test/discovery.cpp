#include "features/essential/test/discovery.hpp"

#include <fnmatch.h>

#include <algorithm>

#include "features/essential/test/helpers.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge::repository {
namespace {

// What CMake, Cargo, Python's venv and npm make is not the user's code.
bool is_made_by_a_tool(const fs::path& folder, const std::vector<fs::path>& entries) {
    return folder.filename() == "node_modules" || std::ranges::any_of(entries, [](const fs::path& entry) {
               const fs::path name = entry.filename();
               return name == "CMakeCache.txt" || name == "CACHEDIR.TAG" || name == "pyvenv.cfg";
           });
}

// The walk uses absolute paths without links, and the results have relative ones.
class Explorer {
public:
    Explorer(const std::vector<Kit>& kits, const Languages& languages, ProblemFinder& finder, ConfigReader& configs)
        : kits_(kits), languages_(languages), finder_(finder), configs_(configs) {}

    Discovery found;

    void explore(const fs::path& path) {
        const bool is_folder = fs::is_directory(path);
        start_ = is_folder ? fs::canonical(path) : folder_of(path) / path.filename();
        base_ = is_folder ? start_ : is_within(start_, current_) ? current_ : start_.parent_path();
        for (fs::path folder = start_; folder.has_relative_path();) add_references(folder = folder.parent_path());
        if (is_folder) return walk(start_);
        if (languages_.for_file(start_) != nullptr) add_sources({start_});
    }

private:
    fs::path shown(const fs::path& path) const { return path.lexically_relative(current_); }

    void skip(const fs::path& file, Skipped::Kind kind, const std::string& reason) {
        found.skipped.push_back({shown(file), kind, reason});
    }

    void walk(const fs::path& folder) {
        check_interrupt();
        std::vector<fs::path> entries;
        try {
            entries = list_folder(folder);
        } catch (const InputError& error) {
            return skip(folder, Skipped::Kind::Undecided, error.what());
        }
        if (folder != start_ && is_made_by_a_tool(folder, entries)) return;
        std::vector<fs::path> sources;
        std::vector<fs::path> folders;
        for (const fs::path& entry : entries) {
            std::error_code ignored;
            if (fs::is_directory(fs::symlink_status(entry, ignored))) {
                folders.push_back(entry);
            } else if (languages_.for_file(entry) != nullptr) {
                sources.push_back(entry);
            }
        }
        if (std::ranges::count(folders, folder / "problems") > 0) add_references(folder);
        add_sources(sources);
        for (const fs::path& inner : folders) walk(inner);
    }

    // If `root` is a kit, adds those of its references that lie beneath the path being explored.
    void add_references(const fs::path& root) {
        const Kit kit(root);
        for (const std::string& id : kit.ids()) {
            const fs::path folder = root / "problems" / id;
            if (!fs::exists(folder / "problem.json") || !fs::exists(root / "testdata" / (id + ".json"))) continue;
            kit_folders_.insert({folder, root / "solutions" / id, root / "problems/common"});
            try {
                for (const Solution& reference : kit.describe(id).references) {
                    if (is_within(reference.file, start_) && is_wanted(reference.file))
                        add_solution(reference.file, {.problem = {shown(folder)}, .reference = reference});
                }
            } catch (const InputError& error) {
                const fs::path manifest = folder / "problem.json";
                if (is_within(root / "solutions" / id, start_) && is_wanted(manifest))
                    add_solution(manifest, {.error = error.what()});
            }
        }
    }

    bool belongs_to_kit(fs::path file) const {
        while (!kit_folders_.empty() && file.has_relative_path()) {
            if (kit_folders_.contains(file = file.parent_path())) return true;
        }
        return false;
    }

    // False for a file that was seen before, that judge.json excludes, or whose judge.json is bad.
    bool is_wanted(const fs::path& file) {
        if (!seen_.insert(file).second) return false;
        try {
            const ConfigFile& config = configs_.at(file.parent_path()).declaring("exclude");
            const auto matches = [&](const std::string& pattern) {
                return is_excluded_by(pattern, file.lexically_relative(config.folder));
            };
            if (std::ranges::none_of(config.exclude, matches)) return true;
            skip(file, Skipped::Kind::NotASolution, shown(config.folder / kConfigName).string() + " excludes it");
        } catch (const InputError& error) {
            found.config_errors.insert(error.what());
            skip(file, Skipped::Kind::NotASolution, error.what());
        }
        return false;
    }

    void add_solution(const fs::path& file, FoundSolution solution) {
        const Config& config = configs_.at(file.parent_path());
        solution.file = shown(file);
        // Without a .git, a judge.json in the folder that is being tested would be the highest.
        const bool is_new_top =
            config.top.empty() || (is_within(config.top, base_) && !fs::exists(config.top / ".git"));
        solution.expect_folder = is_new_top ? base_ : config.top;
        for (const auto& declared : config.files) {
            const auto entry = declared->expect.find(file);
            if (entry == declared->expect.end()) continue;
            solution.expected = entry->second;
            solution.expect_folder = declared->folder;
            break;
        }
        found.solutions.push_back(std::move(solution));
    }

    // A library file may well be named like a kit's problem, such as prefix_function.py.
    bool is_library_named_like(const std::string& id, const fs::path& file) const {
        if (has_entry_point(file, *languages_.for_file(file))) return false;
        return std::ranges::find_if(kits_, [&](const Kit& kit) { return kit.has(id); })->describe(id).harness.empty();
    }

    // `sources` are those of one folder.
    void add_sources(const std::vector<fs::path>& sources) {
        std::optional<std::map<fs::path, std::string>> helpers;
        const auto why_helper = [&](const fs::path& file, const Candidate& problem) -> std::string {
            if (file == start_ || problem.link == Candidate::Link::OwnCases) return "";
            if (problem.link == Candidate::Link::KitName) {
                if (is_library_named_like(problem.problem, file)) return kLibraryReason;
                if (loose_spelling(file.stem().string()) == loose_spelling(problem.problem)) return "";
            }
            if (!helpers) helpers = find_helpers(sources, languages_);
            return helpers->contains(file) ? helpers->at(file) : "";
        };
        for (const fs::path& file : sources) {
            check_interrupt();
            if (!is_wanted(file)) continue;
            if (file != start_ && belongs_to_kit(file)) {
                skip(file, Skipped::Kind::NotASolution,
                     "it belongs to a kit's problem, and is not one of its references");
                continue;
            }
            try {
                const Candidates fits = finder_.candidates(shown(file));
                if (fits.best == 0) {
                    skip(file, Skipped::Kind::NoCases, "no cases were found for it");
                } else if (const std::string reason = why_helper(file, fits.all[0]); !reason.empty()) {
                    skip(file, Skipped::Kind::NotASolution, reason);
                } else if (fits.best > 1) {
                    skip(file, Skipped::Kind::Undecided,
                         "several problems fit it, such as " + fits.all[0].problem + " and " + fits.all[1].problem);
                } else if (is_scratch_pair(fits.all[0]) && helpers && sources.size() > helpers->size() + 1) {
                    skip(file, Skipped::Kind::NoCases,
                         "the one input beside it may be meant for another file of its folder");
                } else {
                    add_solution(file, {.problem = fits.all[0]});
                }
            } catch (const InputError& error) {
                add_solution(file, {.error = error.what()});
            }
        }
    }

    // Many people keep one input.txt and output.txt for whichever file they are working on.
    static bool is_scratch_pair(const Candidate& problem) {
        return problem.series != nullptr && problem.series->size() == 1 && problem.series->front().name.empty();
    }

    const std::vector<Kit>& kits_;
    const Languages& languages_;
    ProblemFinder& finder_;
    ConfigReader& configs_;
    const fs::path current_ = fs::current_path();
    fs::path start_;  // the path being explored
    fs::path base_;   // the top of the repository, if nothing marks another
    std::set<fs::path> seen_;
    std::set<fs::path> kit_folders_;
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

Discovery discover(const std::vector<std::string>& paths, const std::vector<Kit>& kits, const Languages& languages,
                   ProblemFinder& finder, ConfigReader& configs) {
    Explorer explorer(kits, languages, finder, configs);
    for (const std::string& path : paths) {
        if (std::error_code ignored; !fs::exists(path, ignored))
            throw InputError(path + ": there is no such file or folder");
        explorer.explore(path);
    }
    std::ranges::sort(explorer.found.solutions, natural_less,
                      [](const FoundSolution& each) -> std::string_view { return each.file.native(); });
    return std::move(explorer.found);
}

}  // namespace judge::repository
