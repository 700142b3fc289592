#include "features/essential/attempt/find_problem.hpp"

#include <algorithm>

#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

using formats::series_name;

constexpr std::int64_t kSniffedBytes = 65'536;
// Each source gets a copy of the strays, and two of them already mean a refusal.
constexpr std::size_t kMostStrays = 20;

// A series goes by its first complete case.
Candidate series_candidate(const fs::path& folder, const formats::Series& series, Candidate::Kind kind) {
    const auto first = std::ranges::find_if_not(series, &formats::CasePair::lacks_answer);
    return {.problem = folder / first->input, .reason = "the cases beside it", .kind = kind, .series = series};
}

}  // namespace

bool looks_like_cases(const fs::path& file) {
    if (!has_extension(file, ".json")) return false;
    std::string start;
    try {
        start = decode_text(open_file(file).read(kSniffedBytes));
    } catch (const InputError&) {
        return false;
    }
    const auto has = [&](const char* part) { return contains(start, part); };
    return (has("\"cases\"") || has("\"tests\"")) && has("\"input") && !has("\"verdict\"");
}

ProblemFinder::ProblemFinder(const fs::path& folder, const std::vector<std::string>& ids, const Languages& languages) {
    const std::vector<fs::path> entries = list_folder(folder / ".");
    source_names_ = formats::source_names_in(entries, languages);
    for (const std::string& id : ids) ids_.emplace(series_name(id), id);
    for (const fs::path& entry : entries) {
        const fs::path path = folder / entry.filename();
        if (formats::is_test_folder(path)) {
            add_test_folder(path);
        } else if (path.filename() == "cases.json") {
            shared_.push_back({path, "the cases file beside it"});
        } else if (looks_like_cases(path)) {
            add(series_name(path.stem().string()), {path, "the cases file beside it"});
        }
    }
    if (shared_.empty()) {
        for (const auto& [name, series] : formats::series_in(folder / ".", source_names_))
            add(name, series_candidate(folder, series, Candidate::Kind::LooseCases));
    }
    // Where several sources have cases of their own, strays belong to a source that is gone or not yet written.
    if (!named_.empty() && named_.begin()->first != named_.rbegin()->first) strays_.clear();
    std::ranges::copy(strays_, std::back_inserter(shared_));

    // cph keeps the tests of a.cpp in .cph/a.cpp_HASH.prob. Its older versions put a dot before that name.
    std::error_code missing;
    for (const fs::path& file : fs::directory_iterator(folder / ".cph", missing)) {
        const std::string name = file.filename().string().substr(file.filename().native().starts_with('.') ? 1 : 0);
        if (file.extension() == ".prob")
            named_.emplace(name.substr(0, name.rfind('_')),
                           Candidate{file, "the file's tests in cph", Candidate::Kind::Cases, true});
    }
    if (const auto id = ids_.find(series_name(fs::canonical(folder / ".").filename().string())); id != ids_.end())
        shared_.push_back({id->second, "the problem named like its folder", Candidate::Kind::KitProblem});
}

void ProblemFinder::add(const std::string& name, Candidate candidate) {
    candidate.is_named_after_file = source_names_.contains(name);
    if (candidate.is_named_after_file) {
        named_.emplace(name, std::move(candidate));
    } else if (!ids_.contains(name) && strays_.size() < kMostStrays) {
        strays_.push_back(std::move(candidate));
    }
}

void ProblemFinder::add_test_folder(const fs::path& tests) {
    bool is_shared = formats::has_case_files(tests);
    bool has_groups = false;
    const std::size_t named_before = named_.size();
    for (const fs::path& inner : list_folder(tests)) {
        if (!formats::has_case_files(inner)) continue;
        const std::string name = series_name(inner.filename().string());
        if (source_names_.contains(name)) add(name, {inner, "the folder of cases of the same name"});
        has_groups = has_groups || !ids_.contains(name);
    }
    // tests/a1.in and tests/b1.in beside a.cpp and b.cpp belong to two problems.
    if (is_shared && source_names_.size() > 1) {
        auto own = formats::series_in(tests, source_names_);
        std::erase_if(own, [&](const auto& entry) { return !source_names_.contains(entry.first); });
        is_shared = own.size() < 2;
        for (const auto& [name, series] : own) {
            if (!is_shared) add(name, series_candidate(tests, series, Candidate::Kind::Cases));
        }
    }
    if (is_shared || (has_groups && named_.size() == named_before))
        shared_.push_back({tests, "the folder of cases beside it"});
}

std::vector<Candidate> ProblemFinder::best_for(const fs::path& source) const {
    const std::string name = series_name(source.stem().string());
    std::vector<Candidate> found = shared_;
    for (const std::string& key : std::set{name, source.filename().string()}) {
        for (auto [entry, end] = named_.equal_range(key); entry != end; ++entry) found.push_back(entry->second);
    }
    if (ids_.contains(name))
        found.push_back({ids_.at(name), "the problem of the same name", Candidate::Kind::KitProblem, true});
    const auto rank = [](const Candidate& each) { return std::pair(each.kind, !each.is_named_after_file); };
    std::ranges::stable_sort(found, {}, rank);
    found.erase(std::ranges::find_if(found, [&](const Candidate& each) { return rank(each) != rank(found[0]); }),
                found.end());
    return found;
}

}  // namespace judge
