#include "core/grader/harness.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "platform/support/text.hpp"
#include "platform/toolchain/tokens.hpp"

namespace judge {

Submission in_harness(const Problem& problem, const Language& language, Submission submission) {
    if (!problem.takes(language)) {
        std::vector<std::string> ids = problem.harness.empty() ? problem.languages : std::vector<std::string>();
        for (const auto& [id, row] : problem.harness) ids.push_back(id);
        throw InputError(fmt::format("{}: {} takes only {}", submission.name, problem.id, join(ids, ", ")));
    }
    const Harness* harness = problem.harness_for(language);
    if (harness == nullptr) return submission;
    submission.text.insert(0, harness->prelude);
    submission.driver = harness->driver.filename();
    submission.companions[submission.driver] = read_text(harness->driver, kMaxSourceBytes);
    return submission;
}

std::string missing_main() {
    return "The file has no entry point, but this problem wants a whole program that reads the input and prints the "
           "answer. `judge start` writes one to begin with.";
}

std::string missing_class(const Problem& problem, const Language& language, const std::string& source) {
    const Harness* harness = problem.harness_for(language);
    if (harness == nullptr || harness->starter.empty()) return "";
    const std::string starter = read_text(harness->starter, kMaxSourceBytes);
    const std::vector<std::string_view> wanted = code_tokens(starter, language.family == "python");
    const auto keyword = std::ranges::find(wanted, "class");
    if (keyword == wanted.end() || std::ranges::count(code_tokens(source, language.family == "python"), keyword[1]) > 0)
        return "";
    return fmt::format("This problem wants a class named {}, not a whole program. `judge start` writes one to fill in.",
                       keyword[1]);
}

std::string with_entry_point_advice(const std::string& log, const Problem& problem, const Language& language,
                                    const Submission& submission) {
    const std::string place = submission.name + ": error: ";
    if (const std::string advice = missing_class(problem, language, submission.text); !advice.empty())
        return place + advice + '\n' + log;
    if (problem.harness_for(language) != nullptr) return log;
    // The linker's own words name only its start-up files.
    if (contains_any(log, {"undefined reference to `main'", "undefined reference to 'main'"}))
        return place + missing_main() + '\n';
    const bool lacks_main = contains_any(log, {"no class has `public static void main", "`main` function not found"});
    return lacks_main ? place + missing_main() + '\n' + log : log;
}

}  // namespace judge
