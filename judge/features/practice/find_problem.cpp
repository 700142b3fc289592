#include "features/practice/find_problem.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "features/formats/case_folder.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"

namespace judge::practice {
namespace {

constexpr std::int64_t kSniffedBytes = 65'536;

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

// What lies in the folder of a source file.
class Surroundings {
public:
    Surroundings(const fs::path& source, const Kit& kit, const Languages& languages)
        : source_(source), kit_(kit), own_name_(loose_spelling(source.stem().string())) {
        for (const fs::path& entry : list_folder(folder())) {
            if (languages.for_file(entry) != nullptr) source_names_.insert(loose_spelling(entry.stem().string()));
            entries_.push_back(source.parent_path() / entry.filename());
        }
        add_cph_files();
        for (const fs::path& entry : entries_) {
            if (lowercase(entry.extension().string()) == ".json") add_cases_file(entry);
            if (entry.filename() == "test" || entry.filename() == "tests") add_test_folder(entry);
        }
    }

    std::vector<Candidate> own;     // named after the source file
    std::vector<Candidate> shared;  // for any file of the folder

    fs::path folder() const { return source_.has_parent_path() ? source_.parent_path() : "."; }

    bool is_for_another_file(const std::string& name) const {
        return source_names_.contains(loose_spelling(name)) || id_spelled_by(name, kit_);
    }

private:
    // cph keeps the tests of a.cpp in .cph/.a.cpp_HASH.prob.
    void add_cph_files() {
        const std::string prefix = "." + source_.filename().string() + "_";
        std::set<std::string> names;
        std::error_code missing;
        for (const fs::directory_entry& entry : fs::directory_iterator(folder() / ".cph", missing)) {
            names.insert(entry.path().filename());
        }
        for (const std::string& name : names) {
            if (!name.starts_with(prefix) || !name.ends_with(".prob")) continue;
            own.push_back({source_.parent_path() / ".cph" / name, "the file's tests in cph"});
        }
    }

    void add_cases_file(const fs::path& file) {
        if (loose_spelling(file.stem().string()) == own_name_) {
            if (looks_like_cases(file)) own.push_back({file, "the cases file of the same name"});
        } else if (file.filename() == "cases.json" || (!is_for_another_file(file.stem()) && looks_like_cases(file))) {
            shared.push_back({file, "the cases file beside it"});
        }
    }

    void add_test_folder(const fs::path& tests) {
        bool has_cases = formats::has_case_files(tests);
        for (const fs::path& inner : list_folder(tests)) {
            if (!formats::has_case_files(inner)) continue;
            if (loose_spelling(inner.filename().string()) == own_name_) {
                own.push_back({inner, "the folder of cases of the same name"});
                return;
            }
            has_cases = has_cases || !is_for_another_file(inner.filename());
        }
        if (has_cases) shared.push_back({tests, "the folder of cases beside it"});
    }

    const fs::path& source_;
    const Kit& kit_;
    std::string own_name_;
    std::set<std::string> source_names_;
    std::vector<fs::path> entries_;
};

// Loose files of cases beside the source. Those that bear its name come before those that bear no source's name.
std::vector<Candidate> loose_candidates(const fs::path& source, const Surroundings& beside) {
    std::vector<Candidate> found;
    for (const auto& [name, cases] : formats::series_in(beside.folder())) {
        const Candidate series{source.parent_path() / cases[0].input, "the cases beside it"};
        if (name == loose_spelling(source.stem().string())) return {series};
        if (!beside.is_for_another_file(name)) found.push_back(series);
    }
    return found;
}

std::vector<Candidate> kit_candidates(const fs::path& source, const Kit& kit) {
    if (const auto id = id_spelled_by(source.stem(), kit)) return {{*id, "the problem of the same name"}};
    const fs::path folder = fs::absolute(source).lexically_normal().parent_path();
    if (const auto id = id_spelled_by(folder.filename(), kit)) return {{*id, "the problem named like its folder"}};
    return {};
}

}  // namespace

std::optional<std::string> id_spelled_by(const std::string& name, const Kit& kit) {
    const std::vector<std::string> ids = kit.ids();
    auto found = std::ranges::find(ids, name);
    if (found == ids.end()) found = std::ranges::find(ids, loose_spelling(name), loose_spelling);
    return found == ids.end() ? std::nullopt : std::optional(*found);
}

Choice find_problem(const fs::path& source, const Kit& kit, const Languages& languages, const Usage& usage) {
    const std::string file = shell_word(source.string());
    const auto command_line = [&](const std::string& problem) {
        return fmt::format("\n  judge {} {}{}", usage.command, problem, usage.takes_file ? ' ' + file : "");
    };
    if (!fs::exists(source) && kit.has(source)) {
        throw InputError(fmt::format("name the file to judge too: judge {} {} FILE", usage.command, file));
    }
    open_file(source);  // says why, if this is no readable file

    const Surroundings beside(source, kit, languages);
    std::vector<Candidate> candidates;
    std::size_t best_fits = 0;
    for (const std::vector<Candidate>& rank : {beside.own, beside.shared, kit_candidates(source, kit)}) {
        if (best_fits == 0) best_fits = rank.size();
        candidates.insert(candidates.end(), rank.begin(), rank.end());
    }
    if (best_fits == 0) {
        candidates = loose_candidates(source, beside);
        best_fits = candidates.size();
    }
    if (best_fits == 1) return {candidates.front(), {candidates.begin() + 1, candidates.end()}};

    if (best_fits == 0) {
        const std::vector<std::string> near = nearest(source.stem().string(), kit.ids());
        throw InputError(fmt::format(
            "{}: there are no cases beside it (1.in and 1.out, test/, a cases file, a cph file) and no problem has its "
            "name. Name one{}:{}",
            source.string(), near.empty() ? "" : ", such as " + join(near, " or "), command_line("PROBLEM")));
    }
    std::string message = source.string() + ": several problems fit it. Name one:";
    for (const Candidate& candidate : candidates) message += command_line(shell_word(candidate.problem));
    throw InputError(message);
}

}  // namespace judge::practice
