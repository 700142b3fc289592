#include <fmt/core.h>

#include <algorithm>

#include "features/formats/package_parts.hpp"
#include "features/formats/yaml.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"

namespace judge::formats {
namespace {

using Verdicts = std::vector<std::string>;

// Our verdicts for the name of a folder, or for a verdict in submissions.yaml or a DOMjudge tag. The format has no
// verdict for memory or output: the first is a crash, and the second a crash or a wrong answer.
Verdicts verdicts_named(std::string_view written) {
    const std::string name = replace_all(lowercase(trim(written)), "-", "_");
    if (name == "accepted" || name == "ac" || name == "correct") return {"AC"};
    if (name == "wrong_answer" || name == "wa" || name == "no_output") return {"WA", "OLE"};
    if (name == "time_limit_exceeded" || name == "tle" || name == "timelimit") return {"TLE"};
    if (name == "run_time_error" || name == "rte" || name == "run_error") return {"RE", "MLE", "OLE"};
    if (name == "memory_limit_exceeded") return {"MLE"};
    if (name == "output_limit" || name == "output_limit_exceeded") return {"OLE"};
    if (name == "brute_force") return {"TLE", "RE", "MLE"};
    if (name == "rejected" || name == "partially_accepted") return {"WA", "TLE", "RE", "MLE", "OLE"};
    return {};
}

Verdicts verdicts_listed(const std::vector<std::string>& names) {
    Verdicts all;
    for (const std::string& name : names) {
        for (std::string& verdict : verdicts_named(name)) {
            if (std::find(all.begin(), all.end(), verdict) == all.end()) all.push_back(std::move(verdict));
        }
    }
    return all;
}

// What submissions.yaml makes of a folder. A submission's verdict is that of its first failing case, which may be any
// that is permitted.
Verdicts verdicts_of_folder(const std::string& name, const JsonValue& rules) {
    Verdicts usual = verdicts_named(name);
    const std::optional<JsonValue> rule = rules.find(name);
    if (!rule || (!rule->find("permitted") && !rule->find("required"))) return usual;
    const Verdicts required = rule->find("required") ? verdicts_listed(yaml_words(rule->find("required"))) : usual;
    Verdicts verdicts = verdicts_listed(yaml_words(rule->find("permitted")));
    if (verdicts.empty()) verdicts = usual.empty() ? verdicts_listed({"accepted", "rejected"}) : usual;
    if (!required.empty() && std::find(required.begin(), required.end(), "AC") == required.end()) {
        std::erase(verdicts, "AC");
    }
    return verdicts;
}

// DOMjudge's "@EXPECTED_RESULTS@: TIMELIMIT, RUN-ERROR" in a comment adds to the folder's verdict.
void add_tagged_verdicts(const std::string& text, Verdicts& verdicts) {
    constexpr std::string_view kTag = "@EXPECTED_RESULTS@:";
    const std::size_t found = text.find(kTag);
    if (found == std::string::npos) return;
    const std::size_t start = found + kTag.size();
    const Verdicts tagged = verdicts_listed(split(text.substr(start, text.find_first_of("\n*", start) - start), ','));
    for (const std::string& verdict : tagged) {
        if (std::find(verdicts.begin(), verdicts.end(), verdict) == verdicts.end()) verdicts.push_back(verdict);
    }
}

bool is_note(const fs::path& path) {
    const std::string name = lowercase(path.filename().native());
    return name.starts_with("readme") || name.ends_with(".md") || name.ends_with(".txt") || name.ends_with(".h") ||
           name.ends_with(".hpp");
}

}  // namespace

void read_submissions(const Package& package, Problem& problem) {
    const fs::path submissions = package.find("submissions");
    if (submissions.empty()) return;
    const JsonValue rules = load_yaml(find_entry(submissions, "submissions.yaml", package.root));
    for (const fs::path& folder : list_folder(submissions)) {
        const std::string kind = folder.filename().string();
        for (const fs::path& entry : list_folder(folder)) {
            if (is_note(entry)) continue;
            const fs::path program = package.program(entry, problem);
            const std::string start = fs::is_regular_file(program) ? open_file(program).read(4096) : "";
            Verdicts verdicts = verdicts_of_folder(kind, rules);
            add_tagged_verdicts(start, verdicts);
            const bool python2 = start.starts_with("#!") && start.find("python2") < start.find('\n');
            const bool may_pass = std::find(verdicts.begin(), verdicts.end(), "AC") != verdicts.end();
            if (python2 || verdicts.empty() || (may_pass && verdicts.size() > 1)) {
                problem.unchecked.push_back(fmt::format("{}/{}: {}", kind, entry.filename().string(),
                                                        python2 ? "it is in Python 2" : "no one outcome is expected"));
            } else if (may_pass) {
                problem.references.push_back({program});
            } else {
                problem.wrong.push_back({program, verdicts});
            }
        }
    }
}

}  // namespace judge::formats
