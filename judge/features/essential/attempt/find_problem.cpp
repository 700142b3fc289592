#include "features/essential/attempt/find_problem.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

using formats::series_name;

constexpr std::int64_t kSniffedBytes = 65'536;
// Each source of a folder gets a copy of its shared candidates, and two of them already mean a refusal.
constexpr std::size_t kMostSharedCandidates = 20;

// A cases file is known by its start, so that a broken one is still chosen and its fault reported. A saved report also
// lists cases, but with verdicts.
bool looks_like_cases(const fs::path& file) {
    std::string start;
    try {
        start = decode_text(open_file(file).read(kSniffedBytes));
    } catch (const InputError&) {
        return false;
    }
    const auto has = [&](const char* part) { return contains(start, part); };
    return (has("\"cases\"") || has("\"tests\"")) && has("\"input") && !has("\"verdict\"");
}

void add_shared_candidate(std::vector<Candidate>& shared, Candidate candidate) {
    if (shared.size() < kMostSharedCandidates) shared.push_back(std::move(candidate));
}

// A series goes by its first complete case.
Candidate series_candidate(const fs::path& folder, const formats::Series& series, Candidate::Link link) {
    const auto first = std::ranges::find_if_not(series, &formats::CasePair::lacks_answer);
    return {folder / first->input, "the cases beside it", link, &series};
}

std::vector<Candidate> candidates_named(const std::map<std::string, std::vector<Candidate>>& named,
                                        const std::string& name) {
    const auto found = named.find(name);
    return found == named.end() ? std::vector<Candidate>() : found->second;
}

}  // namespace

ProblemFinder::ProblemFinder(const std::vector<Kit>& kits, const Languages& languages) : languages_(languages) {
    for (const Kit& kit : kits) {
        for (const std::string& id : kit.ids()) {
            ids_.push_back(id);
            ids_by_spelling_.emplace(series_name(id), id);
        }
    }
    std::ranges::sort(ids_);
}

bool ProblemFinder::names_a_source(const std::string& name, const Folder& folder) const {
    return folder.source_names.contains(name) || ids_by_spelling_.contains(name);
}

void ProblemFinder::add_cases_files(const std::vector<fs::path>& entries, Folder& folder) const {
    for (const fs::path& file : entries) {
        if (lowercase(file.extension().string()) != ".json") continue;
        const std::string name = series_name(file.stem().string());
        const bool is_usual_name = file.filename() == "cases.json";
        if (!is_usual_name && !looks_like_cases(file)) continue;
        if (is_usual_name || !names_a_source(name, folder)) {
            add_shared_candidate(folder.shared, {file, "the cases file beside it"});
        } else {
            folder.own[name].push_back({file, "the cases file of the same name", Candidate::Link::OwnCases});
        }
    }
}

void ProblemFinder::add_test_folder(const fs::path& tests, Folder& folder) const {
    bool has_cases = formats::has_case_files(tests);
    int problems = 0;  // the sources that have cases of their own here
    bool has_other_folders = false;
    for (const fs::path& inner : list_folder(tests)) {
        if (!formats::has_case_files(inner)) continue;
        const std::string name = series_name(inner.filename().string());
        has_other_folders = has_other_folders || !names_a_source(name, folder);
        if (!folder.source_names.contains(name)) continue;
        folder.own[name].push_back({inner, "the folder of cases of the same name", Candidate::Link::OwnCases});
        ++problems;
    }
    // tests/a1.in and tests/b1.in beside a.cpp and b.cpp belong to two problems.
    if (has_cases && folder.source_names.size() > 1) {
        const auto& all = folder.series.emplace_back(formats::series_in(tests, folder.source_names));
        const auto is_own = [&](const auto& entry) { return folder.source_names.contains(entry.first); };
        if (std::ranges::count_if(all, is_own) > 1) {
            for (const auto& entry : all) {
                if (is_own(entry))
                    folder.own[entry.first].push_back(series_candidate(tests, entry.second, Candidate::Link::OwnCases));
            }
            return;
        }
    }
    if (has_cases || (has_other_folders && problems == 0))
        add_shared_candidate(folder.shared, {tests, "the folder of cases beside it"});
}

void ProblemFinder::add_loose_cases(const fs::path& path, Folder& folder) const {
    for (const auto& [name, series] :
         folder.series.emplace_back(formats::series_in(path.empty() ? "." : path, folder.source_names))) {
        if (names_a_source(name, folder) && !name.empty()) {
            folder.loose[name].push_back(series_candidate(path, series, Candidate::Link::OwnCases));
        } else {
            add_shared_candidate(folder.loose[""], series_candidate(path, series, Candidate::Link::FolderCases));
        }
    }
}

ProblemFinder::Folder ProblemFinder::read_folder(const fs::path& path) const {
    std::vector<fs::path> entries = list_folder(path.empty() ? "." : path);
    for (fs::path& entry : entries) entry = path / entry.filename();
    Folder folder{.source_names = formats::source_names_in(entries, languages_)};
    // cph keeps the tests of a.cpp in .cph/a.cpp_HASH.prob. Its older versions put a dot before that name.
    std::error_code missing;
    const std::set<fs::path> cph_files(fs::directory_iterator(path / ".cph", missing), {});
    for (const fs::path& file : cph_files) {
        const std::string name = file.filename().string().substr(file.filename().native().starts_with('.') ? 1 : 0);
        if (file.extension() != ".prob") continue;
        folder.cph[name.substr(0, name.rfind('_'))].push_back(
            {file, "the file's tests in cph", Candidate::Link::OwnCases});
    }
    add_cases_files(entries, folder);
    for (const fs::path& entry : entries) {
        if (formats::is_test_folder(entry)) add_test_folder(entry, folder);
    }
    try {
        add_loose_cases(path, folder);
    } catch (const InputError& error) {
        folder.error = error.what();  // it matters only to a source that has no better fit
    }
    // Where several sources have cases of their own, the other cases were left by a source that is gone or not yet
    // written.
    if (folder.own.size() + folder.loose.size() - folder.loose.count("") > 1) {
        folder.loose.erase("");
        std::erase_if(folder.shared, [](const Candidate& each) {
            return each.problem.ends_with(".json") && fs::path(each.problem).filename() != "cases.json";
        });
    }
    return folder;
}

std::vector<Candidate> ProblemFinder::kit_candidates(const fs::path& source) const {
    const fs::path folder = fs::absolute(source).lexically_normal().parent_path();
    for (const auto& [name, reason] : {std::pair{source.stem().string(), "the problem of the same name"},
                                       {folder.filename().string(), "the problem named like its folder"}}) {
        const auto id = ids_by_spelling_.find(series_name(name));
        if (id != ids_by_spelling_.end())
            return {{std::ranges::binary_search(ids_, name) ? name : id->second, reason, Candidate::Link::KitName}};
    }
    return {};
}

Candidates ProblemFinder::candidates(const fs::path& source) {
    auto known = folders_.find(source.parent_path());
    if (known == folders_.end())
        known = folders_.emplace(source.parent_path(), read_folder(source.parent_path())).first;
    const Folder& folder = known->second;
    const std::string name = series_name(source.stem().string());

    std::vector<Candidate> own = candidates_named(folder.cph, source.filename());
    std::ranges::copy(candidates_named(folder.own, name), std::back_inserter(own));
    Candidates found;
    for (const std::vector<Candidate>& rank : {own, folder.shared, kit_candidates(source)}) {
        if (found.best == 0) found.best = rank.size();
        found.all.insert(found.all.end(), rank.begin(), rank.end());
    }
    if (found.best > 0) return found;
    if (!folder.error.empty()) throw InputError(folder.error);
    found.all = candidates_named(folder.loose, folder.loose.contains(name) ? name : "");
    found.best = found.all.size();
    return found;
}

std::string ProblemFinder::why_undecided(const fs::path& source, const Candidates& found, const Usage& usage) const {
    const auto command_line = [&](const std::string& problem) {
        return fmt::format("\n    judge {} {}{}", usage.command, problem,
                           usage.takes_file ? ' ' + shell_word(source.string()) : "");
    };
    if (found.best == 0) {
        const std::vector<std::string> near = nearest(source.stem().string(), ids_);
        return fmt::format(
            "{}: there are no cases beside it (1.in and 1.out, test/, a cases file, a cph file) and no problem has its "
            "name. Name one{}:{}",
            source.string(), near.empty() ? "" : ", such as " + join(near, " or "), command_line("PROBLEM"));
    }
    std::string message = source.string() + ": several problems fit it. Name one:";
    for (const Candidate& candidate : found.all) message += command_line(shell_word(candidate.problem));
    return message;
}

}  // namespace judge
