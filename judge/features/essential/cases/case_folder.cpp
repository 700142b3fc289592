#include "features/essential/cases/case_folder.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"

namespace judge::formats {
namespace {

// Handouts and hints publish samples. So a case is one only if its name or one of its folders says just that, as in
// "sample-1" or "examples/3", and no part of its path says that it is hidden.
bool is_plainly_sample(const std::string& shared_folders, const CasePair& pair) {
    const std::string path = lowercase(pair.folder + '/' + pair.name);
    if (contains_any(lowercase(shared_folders) + path, {"hidden", "secret", "private"})) return false;
    for (std::string part : split(path, '/')) {
        std::erase_if(part, [](unsigned char byte) { return byte < 0x80 && std::isalpha(byte) == 0; });
        for (const char* filler : {"tests", "test", "cases", "case", "data"}) part = replace_all(part, filler, "");
        if (part == "sample" || part == "samples" || part == "example" || part == "examples") return true;
    }
    return false;
}

std::string first_folder(const std::string& folder) {
    return folder.substr(0, folder.find('/'));
}

// Drops the leading folders that all cases share, and returns them.
std::string drop_shared_folders(std::vector<CasePair>& cases) {
    std::string shared;
    while (!cases.front().folder.empty()) {
        const std::string first = first_folder(cases.front().folder);
        const auto is_inside = [&first](const CasePair& pair) { return first_folder(pair.folder) == first; };
        if (!std::all_of(cases.begin(), cases.end(), is_inside)) break;
        for (CasePair& pair : cases) pair.folder.erase(0, first.size() + 1);
        shared += first + '/';
    }
    return shared;
}

// "B", "C-trees", "problem_d".
bool is_named_like_problem(const std::string& name) {
    const bool lettered = std::isupper(static_cast<unsigned char>(name[0])) &&
                          (name.size() == 1 || std::string_view("-_. ").find(name[1]) != std::string_view::npos);
    return lettered || lowercase(name).starts_with("problem");
}

// Subfolders may be the groups of one problem or the problems of a contest.
void check_one_problem(const fs::path& root, const std::string& shared, const std::vector<CasePair>& cases,
                       const ReadOptions& options) {
    std::map<std::string, bool> is_problem;
    for (const CasePair& pair : cases) {
        if (pair.folder.empty() || pair.name.empty()) return;
        const std::string first = first_folder(pair.folder);
        const std::string below = lowercase(pair.folder.substr(first.size()));
        const bool has_own_layout =
            contains_any(below + lowercase(pair.name), {"sample", "example"}) || below == "/tests" || below == "/data";
        is_problem[first] |= is_named_like_problem(first) || (has_own_layout && !is_named_like_group(first));
    }
    std::vector<std::string> names;
    int problems = 0;
    for (const auto& [name, problem] : is_problem) {
        names.push_back(name);
        problems += problem ? 1 : 0;
    }
    if (problems > 1) {
        for (std::string& name : names) name.insert(0, shared);
        refuse_contest(root, names);
    }
    if (!std::all_of(names.begin(), names.end(), is_named_like_group)) {
        options.notify(fmt::format("{}: the folders {} count as groups of one problem; name one to judge it alone",
                                   root.string(), name_some(names)));
    }
}

Case make_case(const fs::path& root, const std::string& shared_folders, const CasePair& pair) {
    Case test;
    test.name = pair.folder + (pair.folder.empty() || pair.name.empty() ? "" : "-") + pair.name;
    if (test.name.empty()) test.name = "input";
    if (!pair.name.empty()) test.group = pair.folder;
    if (is_plainly_sample(shared_folders, pair)) test.group = "samples";
    test.input.file = case_file(root, pair.input);
    if (!pair.answer.empty()) test.answer.file = case_file(root, pair.answer);
    return test;
}

Pairing pair_folder(const fs::path& root) {
    const std::vector<std::string> files = list_files(root, root);
    try {
        return pair_case_files(files);
    } catch (const InputError& error) {
        throw InputError(root.string() + ": " + error.what());
    }
}

// Such as Hydro's config.yaml, DMOJ's init.yml, UOJ's problem.conf, CMS's task.yaml and BOCA's limits/.
bool looks_like_settings(const fs::path& path, bool in_package) {
    const std::string stem = lowercase(path.stem().native());
    const bool any_name = has_extension(path, ".yml .yaml .conf .cfg .ini .toml .properties");
    if (in_package) return any_name && is_among(stem, "config init");
    if (is_among(lowercase(path.filename().native()), "limits info .timelimit")) return true;
    return (any_name && !is_litter(path.filename().native())) ||
           (has_extension(path, ".json .xml") &&
            is_among(stem, "config problem task info limits settings meta metadata"));
}

}  // namespace

void notify_of_unread_settings(const fs::path& folder, bool is_package, const ReadOptions& options) {
    std::vector<std::string> names;
    std::error_code error;
    for (fs::recursive_directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error)) {
        if (entry.depth() > 0 || is_litter(entry->path().filename().native())) entry.disable_recursion_pending();
        if (looks_like_settings(*entry, is_package) && !is_atcoder_tools_metadata(*entry))
            names.push_back(entry->path());
    }
    if (names.empty()) return;
    std::sort(names.begin(), names.end(), natural_less);
    options.notify(name_some(names) +
                   ": not read. If another judge's limits or checker are set there, give them with "
                   "--time-limit, --memory-limit, --tolerance, --checker, --input-file and --output-file");
}

bool is_named_like_group(const std::string& name) {
    return std::isdigit(static_cast<unsigned char>(name.back())) != 0 ||
           contains_any(lowercase(name),
                        {"sample", "example", "secret", "sub", "group", "batch", "test", "case", "set", "small",
                         "medium", "large", "big", "easy", "hard", "edge", "random", "hidden", "public"});
}

bool is_test_folder(const fs::path& folder) {
    return folder.filename() == "test" || folder.filename() == "tests";
}

bool has_case_files(const fs::path& folder) {
    for (const char* below : {"", "input/", "in/"}) {
        std::error_code missing;
        for (const fs::directory_entry& entry : fs::directory_iterator(folder / below, missing)) {
            const std::string name = entry.path().filename().string();
            if (!is_litter(name) && looks_like_case_file(below + name) && entry.is_regular_file(missing)) return true;
        }
    }
    return false;
}

fs::path case_file(const fs::path& root, const fs::path& name) {
    fs::path path = path_beneath(root, name);
    std::error_code error;
    const std::uintmax_t size = fs::file_size(path, error);
    if (error) throw InputError((root / name).string() + ": not a regular file, or a link to nothing");
    if (size > kMaxCaseBytes) {
        throw InputError(fmt::format("{}: larger than the limit of {} MB", path.string(), kMaxCaseBytes / kMegabyte));
    }
    return path;
}

void refuse_contest(const fs::path& folder, const std::vector<std::string>& names) {
    throw InputError(fmt::format("{} contains several problems: {}. Name one of them, as in {}", folder.string(),
                                 name_some(names), (folder / names.front()).string()));
}

std::set<std::string> source_names_in(const std::vector<fs::path>& files, const Languages& languages) {
    std::set<std::string> names;
    for (const fs::path& file : files) {
        if (languages.for_file(file) != nullptr) names.insert(series_name(file.stem().string()));
    }
    return names;
}

std::string series_name(std::string_view name) {
    return loose_spelling(replace_all(name, ".", ""));
}

std::map<std::string, Series> series_in(const fs::path& folder, const std::set<std::string>& source_names) {
    std::vector<std::string> names;
    for (const fs::path& entry : list_folder(folder)) {
        if (fs::is_regular_file(entry)) names.push_back(entry.filename());
    }
    // atcoder-tools writes in_1.txt, in_2.txt and so on, and takes any other in_*.txt for a case of the same problem.
    const bool of_atcoder_tools = std::ranges::count(names, "in_1.txt") > 0;
    std::map<std::string, Series> numbered;
    for (const CasePair& pair : pair_case_files(names).cases) {
        const std::string name = series_name(pair.name.substr(0, pair.name.find_last_not_of("0123456789") + 1));
        const bool is_added = of_atcoder_tools && pair.input.starts_with("in_") && !source_names.contains(name);
        numbered[is_added ? "" : name].push_back(pair);
    }
    std::map<std::string, Series> series;
    for (const auto& [name, cases] : numbered) {
        // Beside 1001.cpp and 1002.cpp, 1001.in and 1002.in are not two cases of one problem.
        const auto named_after_sources = std::ranges::count_if(
            cases, [&](const CasePair& pair) { return source_names.contains(series_name(pair.name)); });
        const bool numbers_problems = !source_names.contains(name) && 2 * named_after_sources > std::ssize(cases);
        for (const CasePair& pair : cases) series[numbers_problems ? series_name(pair.name) : name].push_back(pair);
    }
    std::erase_if(series, [](const auto& entry) { return std::ranges::all_of(entry.second, &CasePair::lacks_answer); });
    return series;
}

Problem load_case_folder(const fs::path& folder, const ReadOptions& options, const Series* series) {
    std::error_code error;
    const fs::path root = fs::canonical(folder, error);
    if (error) throw InputError(folder.string() + ": " + error.message());
    Pairing pairing = series != nullptr ? Pairing{*series} : pair_folder(root);
    std::vector<CasePair>& pairs = pairing.cases;
    const std::string left_over = name_some(pairing.left_over);
    if (pairs.empty()) {
        throw NoCases(root.string() + ": no cases here. Cases are pairs of files, such as 1.in and 1.out" +
                      (left_over.empty() ? "" : "; these have no partner: " + left_over));
    }
    const std::string shared_folders = drop_shared_folders(pairs);
    check_one_problem(root, shared_folders, pairs, options);

    std::vector<std::string> unanswered;
    for (const CasePair& pair : pairs) {
        if (pair.lacks_answer() && !options.has_interactor) unanswered.push_back(pair.input);
    }
    if (!unanswered.empty()) {
        const std::string message = fmt::format("{}: no answer file for {}", root.string(), name_some(unanswered));
        const std::string refusal = message + (left_over.empty() ? "" : "; and no partner for " + left_over);
        if (unanswered.size() == pairs.size()) throw NoCases(refusal);
        if (!options.skips_unanswered) throw InputError(refusal);
        options.notify(message + "; left out");
        std::erase_if(pairs, std::mem_fn(&CasePair::lacks_answer));
    }
    if (!left_over.empty()) options.notify(root.string() + ": left out, for lack of a partner: " + left_over);

    Problem problem;
    problem.title = make_title(root.filename().string());
    problem.id = plain_id(problem.title);
    problem.unstated = kDeclarableFields;
    if (const fs::path file = root / "metadata.json"; is_atcoder_tools_metadata(file))
        read_atcoder_tools_metadata(file, options.declared, problem);
    for (const CasePair& pair : pairs) problem.cases.push_back(make_case(root, shared_folders, pair));
    finish_cases(problem, root.string());
    return problem;
}

}  // namespace judge::formats
