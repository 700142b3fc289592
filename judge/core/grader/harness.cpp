#include "core/grader/harness.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "platform/support/text.hpp"
#include "platform/toolchain/tokens.hpp"

namespace judge {
namespace {

// Whether the source is code for a site that supplies the imports and `main` itself. The compiler then complains of
// the missing imports first, and never gets as far as the entry point.
bool is_fragment(const Language& language, const Submission& submission) {
    const bool csharp = language.family == "csharp";
    if (!language.c_family && !language.jvm && !csharp && language.family != "rust") return false;
    const std::vector<std::string_view> tokens = code_tokens(submission.text);
    const auto has = [&](std::string_view token) { return std::ranges::count(tokens, token) > 0; };
    const auto mentions_main = [](const auto& companion) { return contains(lowercase(companion.second), "main("); };
    if (has(csharp ? "Main" : "main") || !has("{") || std::ranges::any_of(submission.companions, mentions_main))
        return false;
    // A header of the user's may define main.
    const std::vector<Include> includes = includes_in(submission.text);
    return includes.empty() || (has("Solution") && std::ranges::none_of(includes, &Include::quoted));
}

}  // namespace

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

CompileError analyse_failed_build(std::string& log, const Problem& problem, const Language& language,
                                  const Submission& submission) {
    std::string advice = missing_class(problem, language, submission.text);
    if (problem.harness_for(language) == nullptr) {
        const bool unlinked = contains_any(log, {"undefined reference to `main'", "undefined reference to 'main'"});
        const bool lacks_main =
            contains_any(log, {"no class has `public static void main", "`main` function not found"});
        if (unlinked || lacks_main || is_fragment(language, submission)) advice = missing_main();
        // The linker's own words name only its start-up files.
        if (unlinked) log.clear();
    }
    if (advice.empty()) return first_compile_error(log, submission.name);
    log.insert(0, submission.name + ": error: " + advice + '\n');
    return {.message = advice, .entry_point = true};
}

}  // namespace judge
