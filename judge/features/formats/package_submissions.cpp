#include <fnmatch.h>

#include <algorithm>
#include <set>

#include "features/formats/package_parts.hpp"
#include "features/formats/yaml.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"

namespace judge::formats {
namespace {

using enum Verdict;

// Our verdicts for the name of a folder, or for a verdict in submissions.yaml or a DOMjudge tag. The format has no
// verdict for memory or output: the first is a crash, and the second a crash or a wrong answer.
Verdicts verdicts_named(std::string_view written) {
    const std::string name = replace_all(lowercase(trim(written)), "-", "_");
    if (name == "accepted" || name == "ac" || name == "correct") return {AC};
    if (name == "wrong_answer" || name == "wa" || name == "no_output") return {WA, OLE};
    if (name == "time_limit_exceeded" || name == "tle" || name == "timelimit") return {TLE};
    if (name == "run_time_error" || name == "rte" || name == "run_error") return {RE, MLE, OLE};
    if (name == "memory_limit_exceeded") return {MLE};
    if (name == "output_limit" || name == "output_limit_exceeded") return {OLE};
    if (name == "brute_force") return {TLE, RE, MLE};
    if (name == "rejected" || name == "partially_accepted") return {WA, TLE, RE, MLE, OLE};
    return {};
}

Verdicts verdicts_listed(const std::vector<std::string>& names) {
    Verdicts all;
    for (const std::string& name : names) all.merge(verdicts_named(name));
    return all;
}

// `glob` as fnmatch takes it, with "@(a|b)" for "{a,b}". Matching tries each choice in turn, so they are limited.
std::string as_extended_glob(const std::string& glob, const JsonValue& origin) {
    double forms = 1;
    for (const std::string& part : split(glob, '{')) forms *= 1.0 + static_cast<double>(std::ranges::count(part, ','));
    if (forms > 10'000 || glob.size() > 4096) origin.fail("the pattern passes the limit of 10000 forms or 4096 bytes");
    std::string pattern = glob.substr(0, glob.find_last_not_of('/') + 1);
    for (const auto& [from, to] : {std::pair{"{", "@("}, {", ", "|"}, {",", "|"}, {"}", ")"}})
        pattern = replace_all(pattern, from, to);
    return pattern;
}

// Whether the pattern matches `path` or a folder above it.
bool matches(const std::string& pattern, const fs::path& path) {
    return fnmatch(pattern.c_str(), path.c_str(), FNM_EXTMATCH | FNM_PATHNAME | FNM_LEADING_DIR) == 0;
}

// One entry of submissions.yaml, or one of its entries for some of the cases.
struct SubmissionRule {
    std::string glob;
    std::string pattern;
    JsonValue settings;
    Solution::Rule demand;
    bool opts_out = false;  // of setting the time limit
    bool used = false;
};

SubmissionRule read_rule(const std::string& glob, const JsonValue& settings, const std::string& origin) {
    SubmissionRule rule{glob, as_extended_glob(glob, settings), settings, {origin}};
    Solution::Rule& demand = rule.demand;
    for (const auto& [key, verdicts] : {std::pair{"permitted", &demand.permitted}, {"required", &demand.required}}) {
        for (const std::string& name : yaml_words(settings.find(key))) {
            if (verdicts_named(name).empty()) settings.at(key).fail(quote(name) + " is not one of AC, WA, TLE, RTE");
        }
        *verdicts = verdicts_listed(yaml_words(settings.find(key)));
    }
    if (const auto score = settings.find("score")) {
        const std::vector<JsonValue> ends = score->is_array() ? score->items() : std::vector{*score, *score};
        if (ends.size() != 2) score->fail("expected a number, or a list of two");
        demand.score = {ends[0].number(0, 1e18), ends[1].number(0, 1e18)};
    }
    demand.message = settings.text_or("message", "");
    const std::string use = settings.text_or("use_for_time_limit", "true");
    if (use == "lower" && demand.permitted.empty()) demand.permitted = verdicts_listed({"ac", "wa", "rte"});
    if (use == "upper" && demand.required.empty()) demand.required = {TLE};
    rule.opts_out = use != "lower" && use != "upper" && use != "true" && !settings.at("use_for_time_limit").boolean();
    return rule;
}

std::vector<SubmissionRule> read_rules(const JsonValue& document, const PackageData& data, Problem& problem) {
    const std::vector<std::string> known =
        split("language entrypoint authors model_solution permitted required score message use_for_time_limit", ' ');
    std::vector<SubmissionRule> rules;
    for (const std::string& glob : document.keys()) {
        const std::optional<JsonValue> entry = document.find(glob);
        if (!entry) continue;
        const std::string origin = "submissions.yaml: " + quote(glob);
        rules.push_back(read_rule(glob, *entry, origin));
        for (const std::string& key : entry->keys()) {
            if (std::ranges::count(known, key) > 0 || !entry->find(key)) continue;
            if (!entry->at(key).is_object()) {
                problem.unchecked.push_back(origin + ": the unknown key " + quote(key) + did_you_mean(key, known));
                continue;
            }
            SubmissionRule rule = read_rule(glob, entry->at(key), origin + ", on " + quote(key) + ',');
            const std::string pattern = as_extended_glob(key, rule.settings);
            for (std::size_t i = 0; i < data.stems.size(); ++i) {
                if (matches(pattern, data.stems[i])) rule.demand.cases.push_back(problem.cases[i].name);
            }
            if (rule.demand.cases.empty())
                problem.unchecked.push_back(origin + ": no case matches " + quote(key));
            else
                rules.push_back(std::move(rule));
        }
    }
    return rules;
}

// Gives the solution `name` its language, entry point and demands, and narrows its verdicts to those that its first
// failure may have.
void apply_rules(std::vector<SubmissionRule>& rules, const fs::path& name, const Problem& problem, bool timed,
                 bool on_every_case, Solution& solution) {
    Verdicts permitted = solution.verdicts;
    if (permitted.empty()) permitted = verdicts_listed({"rejected"});
    permitted.insert(AC);
    Solution::Rule usual{"the folder " + name.parent_path().string(), {}, permitted, solution.verdicts};
    std::set<std::string> usually_timed;
    for (const Case& test : timed ? problem.cases : std::vector<Case>()) usually_timed.insert(test.name);
    for (SubmissionRule& rule : rules) {
        if (!matches(rule.pattern, name)) continue;
        rule.used = true;
        solution.language = language_id(rule.settings.text_or("language", solution.language));
        const std::string entry = rule.settings.text_or("entrypoint", "");
        for (const fs::path& file : list_folder(solution.file)) {
            if (file.filename() == entry || file.stem() == entry) solution.file = file;
        }
        const Solution::Rule& demand = rule.demand;
        // A rule that names just the folder replaces what is usual there; any other adds to it.
        const bool replaces = rule.glob == name.parent_path() && demand.cases.empty();
        if (replaces && !demand.permitted.empty()) usual.permitted = demand.permitted;
        if (replaces && !demand.required.empty()) usual.required = demand.required;
        if (rule.opts_out || (replaces && !demand.permitted.empty())) {
            std::erase_if(usually_timed, [&](const std::string& test) {
                return demand.cases.empty() || std::ranges::count(demand.cases, test) > 0;
            });
        }
        if (!rule.opts_out && !demand.permitted.empty() && !demand.permitted.contains(TLE)) {
            solution.timed_cases.insert(demand.cases.begin(), demand.cases.end());
            for (const Case& test : problem.cases) {
                if (demand.cases.empty()) solution.timed_cases.insert(test.name);
            }
        }
        if (!demand.permitted.empty() || !demand.required.empty() || demand.score || !demand.message.empty())
            solution.rules.push_back(demand);
    }
    if (on_every_case || !solution.rules.empty()) {
        if (solution.verdicts.contains(AC) && usual.required == solution.verdicts) usual.required.clear();
        solution.rules.push_back(usual);
        solution.verdicts = usual.permitted;
        for (const Solution::Rule& demand : solution.rules) {
            const bool narrows = demand.cases.empty() && !demand.permitted.empty();
            const bool must_fail = !demand.required.empty() && !demand.required.contains(AC);
            std::erase_if(solution.verdicts, [&](Verdict verdict) {
                return (narrows && !demand.permitted.contains(verdict)) || (must_fail && verdict == AC);
            });
        }
        if (solution.verdicts.empty())
            solution.verdicts = usual.permitted;  // the rules disagree, which verify will show
    }
    solution.timed_cases.merge(usually_timed);
}

// DOMjudge's "@EXPECTED_RESULTS@: TIMELIMIT, RUN-ERROR" in a comment adds to the folder's verdict.
void add_tagged_verdicts(const std::string& text, Verdicts& verdicts) {
    constexpr std::string_view kTag = "@EXPECTED_RESULTS@:";
    const std::size_t found = text.find(kTag);
    if (found == std::string::npos) return;
    const std::size_t start = found + kTag.size();
    verdicts.merge(verdicts_listed(split(text.substr(start, text.find_first_of("\n*", start) - start), ',')));
}

}  // namespace

void read_submissions(const Package& package, const PackageData& data, Problem& problem) {
    const fs::path submissions = package.find("submissions");
    if (submissions.empty()) return;
    const Languages languages = Languages::shipped();
    std::vector<SubmissionRule> rules =
        read_rules(load_yaml(find_entry(submissions, "submissions.yaml", package.root)), data, problem);
    for (const fs::path& folder : list_folder(submissions)) {
        const std::string kind = folder.filename().string();
        for (const fs::path& entry : list_folder(folder)) {
            if (!may_be_program(entry)) continue;
            const fs::path name = kind / entry.filename();
            Solution solution{.verdicts = verdicts_named(kind)};
            try {
                solution.file = package.program(entry, problem);
            } catch (const InputError& error) {
                if (!fs::is_directory(fs::symlink_status(entry))) throw;
                problem.unchecked.push_back("submissions/" + name.string() + ": " + error.what());
                continue;
            }
            solution.partial = kind == "partially_accepted" && problem.all_groups;
            const std::string start = fs::is_regular_file(solution.file) ? open_file(solution.file).read(4096) : "";
            Verdicts& verdicts = solution.verdicts;
            add_tagged_verdicts(start, verdicts);
            const bool timed =
                !verdicts.empty() && !verdicts.contains(TLE) && (!package.legacy || verdicts == Verdicts{AC});
            // After the legacy version, a folder also limits the verdicts of the cases after the first failure.
            const bool on_every_case =
                !package.legacy && !verdicts.empty() && !verdicts.contains(AC) && !solution.partial;
            apply_rules(rules, name, problem, timed, on_every_case, solution);
            const bool open = verdicts.empty() || (verdicts.contains(AC) && verdicts.size() > 1);
            const std::string& language = solution.language;
            const std::string reason =
                is_python2(start) ? "it is in Python 2"
                : !language.empty() && std::ranges::count(languages.all(), language, &Language::id) == 0
                    ? "the judge has no language " + quote(language)
                : open && solution.rules.empty() ? "it has no single expected verdict"
                                                 : "";
            if (!reason.empty()) {
                problem.unchecked.push_back("submissions/" + name.string() + ": " + reason);
            } else if (verdicts == Verdicts{AC} && std::ranges::none_of(solution.rules, [](const Solution::Rule& each) {
                           return each.score.has_value();
                       })) {
                problem.references.push_back(solution);
            } else {
                problem.wrong.push_back(solution);
            }
        }
    }
    for (const SubmissionRule& rule : rules) {
        if (!rule.used && rule.demand.cases.empty())
            problem.unchecked.push_back(rule.demand.origin + ": no submission matches it");
    }
}

}  // namespace judge::formats
