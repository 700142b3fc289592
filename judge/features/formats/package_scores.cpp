// An ICPC package scores a tree of folders. Here that becomes a flat list of groups: a folder that adds up its
// subfolders leaves them as groups, and one that takes their least or their best joins them into one.

#include <algorithm>
#include <set>

#include "features/formats/package_parts.hpp"
#include "features/formats/yaml.hpp"
#include "platform/support/text.hpp"

namespace judge::formats {
namespace {

using Scoring = Group::Scoring;
using Names = std::vector<std::string>;

struct ScoredFolder {
    fs::path path;  // beneath data/
    std::vector<Case*> cases;
    std::map<std::string, ScoredFolder> folders;

    std::string name() const { return lowercase(path.native()) == "sample" ? "samples" : path.empty() ? "all" : path; }
};

class PackageScores {
public:
    PackageScores(const Package& package, const PackageData& data, Problem& problem)
        : package_(package), data_(data), problem_(problem) {}

    void read() {
        bool by_grader = package_.legacy;
        for (const auto& [folder, settings] : data_.settings) {
            by_grader = by_grader || settings.find("accept_score") || settings.find("grader_flags");
        }
        const bool marked_only = !by_grader && package_.settings.text_or("problem_format_version", "") >= "2025";
        ScoredFolder root;
        for (std::size_t i = 0; i < data_.stems.size(); ++i) {
            ScoredFolder* folder = &root;
            for (const fs::path& part : data_.stems[i].parent_path()) {
                const fs::path path = folder->path / part;
                if (folder != &root && marked_only && !data_.settings.contains(path)) break;
                folder = &folder->folders[part];
                folder->path = path;
            }
            folder->cases.push_back(&problem_.cases[i]);
        }
        if (auto& program = problem_.interactor ? problem_.interactor : problem_.checker) {
            program->pooled_scores = by_grader;
            program->strict_scores = marked_only;
        }
        if (by_grader) return add_graded(root, 1, {});
        for (const auto& [name, folder] : root.folders) {
            if (folder.name() == "samples") problem_.groups.push_back({"samples"});
            if (folder.name() != "samples") add_aggregated(folder, stated_points(folder).value_or(100), {});
        }
    }

private:
    [[noreturn]] void refuse(const ScoredFolder& folder, const std::string& feature) const {
        refuse_feature(package_.find("data") / folder.path, feature);
    }

    void warn(const ScoredFolder& folder, const std::string& difference) const {
        package_.options.notify((package_.find("data") / folder.path).string() +
                                ": a rejected program may score differently than in problemtools: " + difference);
    }

    std::optional<JsonValue> own(const fs::path& folder, const char* key) const {
        const auto found = data_.settings.find(folder);
        return found == data_.settings.end() ? std::nullopt : found->second.find(key);
    }
    std::optional<JsonValue> inherited(const fs::path& folder, const char* key) const {
        const std::optional<JsonValue> value = own(folder, key);
        return value || folder.empty() ? value : inherited(folder.parent_path(), key);
    }
    bool has_flag(const fs::path& folder, const char* flag) const {
        return std::ranges::count(yaml_words(inherited(folder, "grader_flags")), flag) > 0;
    }

    void add_group(const Group& group, const std::vector<Case*>& cases, double case_points) {
        problem_.groups.push_back(group);
        for (Case* test : cases) {
            test->sample = test->sample || (test->group == "samples" && group.name != "samples");
            test->group = group.name;
            test->points = case_points;
        }
    }

    // Makes one group of those from `first` on.
    void join_groups(const ScoredFolder& folder, std::size_t first, Scoring scoring,
                     std::optional<double> points = {}) {
        std::vector<Group>& groups = problem_.groups;
        if (groups.size() == first + 1 && !points) return;
        Group whole{folder.name(), groups[first].points, scoring};
        std::set<std::string> names;
        for (const Group& group : std::vector(groups.begin() + static_cast<std::ptrdiff_t>(first), groups.end())) {
            const bool alike =
                group.scoring == scoring || std::ranges::count(problem_.cases, group.name, &Case::group) == 1;
            if (!points && (!alike || (scoring == Scoring::Max && group.points != whole.points))) {
                refuse(folder, "scoring by the least or the best of groups that are scored in other ways");
            }
            whole.points = std::min(whole.points, group.points);
            names.insert(group.name);
            whole.required.insert(whole.required.end(), group.required.begin(), group.required.end());
        }
        std::erase_if(whole.required, [&](const std::string& name) { return names.contains(name); });
        whole.points = points.value_or(whole.points);
        groups.resize(first);
        std::vector<Case*> cases;
        for (Case& test : problem_.cases) {
            if (names.contains(test.group)) cases.push_back(&test);
        }
        add_group(whole, cases, whole.points);
    }

    // What one case of `folder` is worth. If the validator gives the scores, only the folder's range says.
    double graded_points(const ScoredFolder& folder, bool summed) const {
        const std::optional<JsonValue> accepted = inherited(folder.path, "accept_score");
        const auto range = folder.path == "secret" ? inherited(folder.path, "range") : own(folder.path, "range");
        const Names ends = yaml_words(range);
        const double top = ends.size() == 2 ? parse_number(ends[1]).value_or(-1) : -1;
        const bool has_validator = problem_.checker || problem_.interactor;
        const bool custom = package_.has_type("score") || (!package_.legacy && has_validator && !accepted);
        if (custom && top >= 0 && top <= 1e6 && folder.folders.empty()) {
            return top / static_cast<double>(summed ? folder.cases.size() : 1);
        }
        if (package_.has_type("score") && !accepted && folder.name() != "samples")
            refuse(folder, "scoring with no upper bound in its range");
        return accepted ? accepted->number(0, 1e6) : 1;
    }

    // The legacy format's default grader.
    void add_graded(const ScoredFolder& folder, double scale, Names required) {
        if (const auto rejected = inherited(folder.path, "reject_score");
            rejected && rejected->number(-1e18, 1e18) != 0) {
            refuse(folder, "scoring of rejected cases (reject_score)");
        }
        std::string mode = "sum";
        for (const std::string& flag : yaml_words(inherited(folder.path, "grader_flags"))) {
            if (flag == "sum" || flag == "avg" || flag == "min" || flag == "max") mode = flag;
        }
        const auto on_reject = inherited(folder.path, "on_reject");
        const bool breaks = !on_reject || on_reject->text() != "continue";
        const bool ignores_samples = folder.path.empty() && has_flag(folder.path, "ignore_sample");
        const Scoring scoring = mode == "min"   ? Scoring::Min
                                : mode == "max" ? Scoring::Max
                                : breaks        ? Scoring::Prefix
                                                : Scoring::Sum;
        if (mode == "avg" && !ignores_samples)
            scale /= static_cast<double>(folder.cases.size() + folder.folders.size());
        if (breaks && (mode == "avg" || mode == "max") && !ignores_samples &&
            folder.cases.size() + folder.folders.size() > 1)
            warn(folder,
                 quote(mode) +
                     " is taken over all its parts, though \"on_reject: break\" leaves out those after a failure");
        if (breaks && !folder.cases.empty() && !folder.folders.empty())
            warn(folder, "its own cases count as coming before its subfolders, whatever their names");
        const std::size_t first = problem_.groups.size();
        if (!folder.cases.empty()) {
            const double each = graded_points(folder, mode == "sum");
            const double count = mode == "sum" || mode == "avg" ? static_cast<double>(folder.cases.size()) : 1;
            add_group({folder.name(), scale * count * each, scoring, required}, folder.cases, each);
            if (breaks) required = {folder.name()};
        }
        for (const auto& [name, inner] : folder.folders) {
            const std::size_t start = problem_.groups.size();
            if (ignores_samples && inner.name() == "samples")
                problem_.groups.push_back({"samples"});
            else
                add_graded(inner, scale, required);
            const bool forgiving =
                has_flag(inner.path, "accept_if_any_accepted") || has_flag(inner.path, "always_accept");
            if (breaks && has_flag(inner.path, "accept_if_any_accepted") && name != folder.folders.rbegin()->first)
                warn(inner, "the folders after it keep their points even if none of its cases is accepted");
            if (!breaks || forgiving) continue;
            required.clear();
            for (std::size_t i = start; i < problem_.groups.size(); ++i) required.push_back(problem_.groups[i].name);
        }
        if ((mode == "min" || mode == "max") && !ignores_samples) join_groups(folder, first, scoring);
    }

    // Drafts of the later format had these keys beneath "scoring".
    std::optional<JsonValue> rule(const ScoredFolder& folder, const char* key, const char* draft_key) const {
        const std::optional<JsonValue> draft = own(folder.path, "scoring");
        return draft && draft->find(draft_key) ? draft->find(draft_key) : own(folder.path, key);
    }
    std::optional<double> stated_points(const ScoredFolder& folder) const {
        const std::optional<JsonValue> points = rule(folder, "max_score", "score");
        if (points && points->text() == "unbounded") refuse(folder, "scoring with no upper bound (unbounded)");
        return points ? std::optional(points->number(0, 1e6)) : std::nullopt;
    }

    void add_aggregated(const ScoredFolder& folder, double points, Names required) {
        const auto stated = rule(folder, "score_aggregation", "aggregation");
        const std::string mode = stated ? stated->text() : folder.path.has_parent_path() ? "pass-fail" : "sum";
        if (mode != "sum" && mode != "min" && mode != "pass-fail") refuse(folder, "scoring by " + quote(mode));
        for (const std::string& name : yaml_words(rule(folder, "require_pass", "require_pass"))) {
            const std::size_t before = required.size();
            for (const Group& group : problem_.groups) {
                if (group.name == (name == "sample" ? "samples" : name) || group.name.starts_with(name + '/'))
                    required.push_back(group.name);
            }
            if (required.size() == before && name != "sample") {
                rule(folder, "require_pass", "require_pass")->fail(quote(name) + " is not an earlier group");
            }
        }
        // Those that state no points share what the others leave.
        double each = points;
        auto sharers = static_cast<double>(folder.cases.size());
        for (const auto& [name, inner] : folder.folders) {
            if (mode == "sum") each -= stated_points(inner).value_or(0);
            if (!stated_points(inner)) ++sharers;
        }
        if (mode == "sum") each = std::max(each, 0.0) / std::max(sharers, 1.0);
        const std::size_t first = problem_.groups.size();
        if (!folder.cases.empty()) {
            const double count = mode == "sum" ? static_cast<double>(folder.cases.size()) : 1;
            add_group({folder.name(), count * each, mode == "sum" ? Scoring::Sum : Scoring::Min, required},
                      folder.cases, each);
        }
        for (const auto& [name, inner] : folder.folders)
            add_aggregated(inner, stated_points(inner).value_or(each), required);
        if (mode != "sum")
            join_groups(folder, first, Scoring::Min, mode == "min" ? std::nullopt : std::optional(points));
    }

    const Package& package_;
    const PackageData& data_;
    Problem& problem_;
};

}  // namespace

void read_scores(const Package& package, const PackageData& data, Problem& problem) {
    for (const char* key : {"scoring", "grading"}) {
        const std::optional<JsonValue> about = package.settings.find(key);
        if (about && about->is_object() && about->text_or("objective", "max") != "max") {
            refuse_feature(package.find("problem.yaml"), "scoring where less is better (objective)");
        }
    }
    problem.all_groups = true;
    PackageScores(package, data, problem).read();
}

}  // namespace judge::formats
