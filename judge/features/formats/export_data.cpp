#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>

#include "features/formats/export_parts.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge::formats {
namespace {

using CaseList = std::vector<const Case*>;

// The format orders by name, so names that are not in order get numbers in front.
std::vector<std::string> ordered_names(std::vector<std::string> names) {
    for (std::string& name : names) name = replace_all(package_name(name), ".", "_");
    const auto as_file = [](const std::string& name) { return name + ".in"; };
    if (std::ranges::adjacent_find(names, std::greater_equal<>()) == names.end() &&
        std::ranges::is_sorted(names, {}, as_file))
        return names;
    const std::size_t width = std::to_string(names.size()).size();
    for (std::size_t i = 0; i < names.size(); ++i) names[i] = fmt::format("{:0{}}-{}", i + 1, width, names[i]);
    return names;
}

class DataWriter {
public:
    explicit DataWriter(Export& package)
        : package_(package), problem_(package.problem), sandbox_(package.jury.workbench().confined) {}

    void write() {
        std::vector<Group> groups;
        CaseList shown;
        for (const Case& test : problem_.cases) {
            if (test.is_sample()) shown.push_back(&test);
            const auto declared = std::ranges::find(problem_.groups, test.group, &Group::name);
            if (members_[test.group].empty())
                groups.push_back(declared == problem_.groups.end() ? Group{test.group} : *declared);
            members_[test.group].push_back(&test);
        }
        if (shown.size() < problem_.cases.size()) {
            std::erase_if(groups, [](const Group& group) {
                return group.points == 0 && (group.name == "samples" || group.name == "sample");
            });
        }
        std::vector<std::string> names;
        double total = 0;
        for (const Group& group : groups) {
            names.push_back(group.name.starts_with("secret/") ? group.name.substr(7)
                            : group.name.empty()              ? "cases"
                                                              : group.name);
            total += group.points;
        }
        const fs::path data = package_.root / "data";
        write_samples(data / "sample", shown);
        names = ordered_names(names);
        const bool flat = groups.size() == 1 && !package_.scoring;
        for (std::size_t i = 0; i < groups.size(); ++i)
            write_group(flat ? data / "secret" : data / "secret" / names[i], groups[i]);
        if (!package_.scoring) return;
        const std::string shared = fmt::format("on_reject: continue\nrange: 0 {}\ngrader_flags: first_error", total);
        write_file(data / "testdata.yaml", shared + (problem_.all_groups ? " ignore_sample\n" : "\n"));
        write_file(data / "secret/testdata.yaml", shared + (problem_.all_groups ? " accept_if_any_accepted\n" : "\n"));
        if (problem_.all_groups) return;
        package_.note(
            "points for a solution that fails some group, on Kattis, which scores only what it accepts; "
            "\"all_groups\": true in problem.json exports those too");
    }

private:
    std::string flags_line(const char* key, const std::vector<std::string>& flags) {
        if (std::ranges::any_of(flags, [](const std::string& flag) { return flag.empty() || contains(flag, " "); })) {
            package_.note("spaces inside a validator's arguments");
        }
        return flags.empty() ? "" : fmt::format("{}: {}\n", key, dump_json(join(flags, " ")));
    }

    // The lines of testdata.yaml that a case needs, if it is worth `worth`.
    std::string case_settings(const Case& test, double worth) {
        const JuryProgram* program = problem_.first_judge();
        std::vector<std::string> output = test.checking.args;
        if (package_.gives_scores) {
            const JuryProgram& scorer = problem_.checker ? *problem_.checker : *program;
            const double full = scorer.max_score.value_or(program->max_score.value_or(test.points.value_or(0)));
            output.insert(output.begin(), {fmt::format("worth={}", worth), fmt::format("full={}", full)});
        }
        if (!program && varied_) output = comparison_flags(problem_.comparison_for(test), package_.own_validator);
        if (program ? !test.checking.args.empty() : varied_)
            package_.note("the validator's flags for single cases, on versions of DOMjudge that read no testdata.yaml");
        std::vector<std::string> input;
        if (problem_.icpc_validators.empty() && !problem_.validator.empty() && !test.group.empty())
            input = {test.group};
        if (!input.empty() && contains(read_program(problem_.validator, package_.jury.workbench().languages()).text,
                                       "registerValidation")) {
            input.insert(input.begin(), "--group");
        }
        for (const auto& [name, words] : test.validator_args) {
            if (name.empty() || problem_.icpc_validators.size() == 1)
                input = words;
            else
                package_.note("the flags of single input validators");
        }
        return flags_line("output_validator_flags", output) + flags_line("input_validator_flags", input) +
               (package_.scoring ? fmt::format("accept_score: {}\n", worth) : "");
    }

    void write_cases(const fs::path& folder, const CaseList& cases, const std::string& settings) {
        fs::create_directories(folder);
        if (!settings.empty()) write_file(folder / "testdata.yaml", settings);
        std::vector<std::string> names;
        for (const Case* test : cases) names.push_back(test->name);
        names = ordered_names(names);
        for (std::size_t i = 0; i < cases.size(); ++i) {
            check_interrupt();
            const std::string stem = folder / names[i];
            if (const auto [first, is_new] = written_.emplace(cases[i], stem); is_new) {
                const CaseFiles files = package_.jury.open(sandbox_, *cases[i]);
                files.input.copy_to(stem + ".in");
                files.answer.copy_to(stem + ".ans");
            } else {
                const std::string target = fs::path(first->second).lexically_relative(folder);
                for (const char* extension : {".in", ".ans"}) fs::create_symlink(target + extension, stem + extension);
            }
            if (!cases[i]->note.empty()) write_file(stem + ".desc", cases[i]->note + '\n');
        }
    }

    void write_samples(const fs::path& folder, const CaseList& cases) {
        const std::string settings = cases.empty() ? "" : case_settings(*cases[0], 0);
        if (cases.empty()) return package_.note("samples, as the problem has none");
        for (const Case* test : cases) {
            if (case_settings(*test, 0) != settings) package_.note("the flags of single samples");
        }
        write_cases(
            folder, cases,
            settings + (package_.scoring ? "on_reject: continue\nrange: 0 0\ngrader_flags: first_error\n" : ""));
    }

    // The format has no requirements, so a group that has some also holds the cases of those that it requires.
    CaseList with_required(const Group& group) {
        std::set<std::string> names = {group.name};
        std::vector<const Group*> order = in_order_of_need(problem_.groups, problem_.id);
        std::ranges::reverse(order);
        for (const Group* each : order) {
            if (names.contains(each->name)) names.insert(each->required.begin(), each->required.end());
        }
        if (names.size() > 1 && group.scoring != Group::Scoring::Min)
            package_.note("what the group " + quote(group.name) + " requires");
        else if (names.size() > 1 && package_.gives_scores)
            package_.note("the score of the group " + quote(group.name) +
                          " after a partial score in one that it requires");
        if (group.scoring != Group::Scoring::Min || group.points == 0) return members_[group.name];
        CaseList cases;
        for (const Case& test : problem_.cases) {
            if (names.contains(test.group)) cases.push_back(&test);
        }
        return cases;
    }

    // Only a folder has settings, so cases that differ in them go to subfolders.
    void write_group(const fs::path& folder, const Group& group) {
        const bool summed = group.scoring == Group::Scoring::Sum || group.scoring == Group::Scoring::Prefix;
        const CaseList cases = with_required(group);
        double weights = 0;
        for (const Case* test : cases) weights += test->points.value_or(1);
        struct Run {
            std::string settings;
            CaseList cases;
            double points = 0;
        };
        std::vector<Run> runs;
        for (const Case* test : cases) {
            const double worth =
                summed && weights > 0 ? group.points * test->points.value_or(1) / weights : group.points;
            const std::string settings = case_settings(*test, worth);
            if (runs.empty() || runs.back().settings != settings) runs.push_back({settings});
            runs.back().cases.push_back(test);
            runs.back().points = summed ? runs.back().points + worth : worth;
        }
        const bool goes_on = group.scoring == Group::Scoring::Sum || group.scoring == Group::Scoring::Max;
        const auto rules = [&](double points) {
            return !package_.scoring ? ""
                                     : fmt::format("on_reject: {}\nrange: 0 {:.12g}\ngrader_flags: first_error {}{}\n",
                                                   goes_on ? "continue" : "break", points,
                                                   summed    ? "sum"
                                                   : goes_on ? "max"
                                                             : "min",
                                                   goes_on && problem_.all_groups ? " accept_if_any_accepted" : "");
        };
        if (runs.size() == 1) return write_cases(folder, cases, runs[0].settings + rules(group.points));
        if (package_.scoring) write_file(folder / "testdata.yaml", rules(group.points));
        std::vector<std::string> names;
        names.reserve(runs.size());
        for (const Run& run : runs) names.push_back(run.cases[0]->group == group.name ? "own" : run.cases[0]->group);
        names = ordered_names(names);
        for (std::size_t i = 0; i < runs.size(); ++i)
            write_cases(folder / names[i], runs[i].cases, runs[i].settings + rules(runs[i].points));
    }

    Export& package_;
    const Problem& problem_;
    Sandbox sandbox_;
    bool varied_ =
        std::ranges::any_of(problem_.cases, [](const Case& test) { return test.checking.comparison.has_value(); });
    std::map<std::string, CaseList> members_;     // by group
    std::map<const Case*, std::string> written_;  // where each case was first written
};

}  // namespace

void export_data(Export& package) {
    DataWriter(package).write();
}

}  // namespace judge::formats
