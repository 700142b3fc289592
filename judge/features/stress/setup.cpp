#include "features/stress/setup.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "features/explain/search/reference.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr double kSecondsForReference = 8;  // of which it gets its usual share

}  // namespace

void StressSetup::apply_to(Problem& problem, const Languages& languages) const {
    const auto own_program = [&](const std::string& file) {
        read_submission(file, languages);  // says why, if it is no program
        return fs::canonical(file);
    };
    if (generator) {
        problem.generator = own_program(*generator);
        problem.families.clear();
        problem.generator_args.clear();
    }
    if (reference) problem.references = {{own_program(*reference)}};
    if (validator) {
        problem.validator = own_program(*validator);
        for (Case& test : problem.cases) test.validator_args.clear();
    }

    if (problem.interactor) throw InputError(problem.id + ": an interactive problem cannot be stressed");
}

Generator StressSetup::prepare(Jury& jury) const {
    try {
        if (generator) jury.generator();
        if (validator) jury.validator();
        if (reference) jury.reference();
    } catch (const JudgeError& error) {
        throw InputError(error.what());  // the user's program does not compile
    }
    const Problem& problem = jury.problem();
    Generator chosen = Generator::of(problem);
    if (problem.generator.empty()) {
        chosen.known = find_shape(jury);
        if (!chosen.known->shape || chosen.known->of_lines)
            throw InputError(problem.id +
                             " has no generator; give one with --generator, or the input's shape with --shape. " +
                             chosen.known->trouble);
    }
    if (problem.main_reference() == nullptr)
        throw InputError(problem.id + " has no reference; give one with --reference");
    if (has_unproven_reference(problem)) {
        Budget budget(kSecondsForReference);
        TimedJury timed_jury(jury, chosen, budget);
        if (const std::string trouble = check_reference(jury, timed_jury, budget); !trouble.empty())
            throw InputError(trouble);
    }
    const std::vector<std::string> known_families = problem.generator.empty() ? chosen.families : problem.families;
    chosen.max_size = max_size.value_or(chosen.max_size);
    if (!families.empty()) chosen.families = families;
    for (const std::string& family : chosen.families) {
        if (known_families.empty() || std::ranges::count(known_families, family) > 0) continue;
        throw InputError(
            fmt::format("{} has no family {}; it has {}", problem.id, quote(family), join(known_families, ", ")));
    }
    if (generator_args) {
        chosen.pattern = split(*generator_args, ' ');
        std::erase(chosen.pattern, "");
        if (!chosen.takes("{seed}")) throw InputError("--generator-args must hold {seed}");
    } else if (generator) {
        chosen.pattern = detect_pattern(jury, chosen);
    }
    return chosen;
}

void StressSetup::require_inputs(const StressReport& report) const {
    if (report.verdict == Verdict::CE || report.inputs > 0) return;
    if (report.skipped == 0) throw InputError("no input could be judged in that time; raise --seconds");
    const std::string message = "no input could be judged: " + report.first_complaint;
    if (generator || reference || validator) throw InputError(message);
    throw JudgeError(message);
}

}  // namespace judge::explain
