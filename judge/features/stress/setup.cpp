#include "features/stress/setup.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <tuple>
#include <utility>

#include "features/explain/shape/repair.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// The different inputs that a few seeds give. There are none if the generator does not run with these arguments.
std::set<std::string> samples_of(Inputs& source, std::int64_t size) {
    std::set<std::string> inputs;
    int failures = 0;
    for (std::uint64_t seed = 11; seed < 17 && inputs.size() < 2 && failures < 2; ++seed) {
        if (auto input = source.run_generator({source.generator().families[0], size, seed})) {
            inputs.insert(std::move(*input));
        } else {
            ++failures;
        }
    }
    return inputs;
}

// Which of the usual lists of arguments the problem's generator understands. Throws InputError if none.
std::vector<std::string> detect_pattern(Jury& jury, const Generator& generator) {
    const std::vector<std::vector<std::string>> patterns = {
        {"{family}", "{size}", "{seed}"}, {"{seed}", "{size}"}, {"{size}", "{seed}"}, {"{seed}"}};
    Budget budget;
    std::string complaint;
    // The best pattern is one under which the size sets the length and the seed changes the input.
    std::vector<std::string> best;
    int best_score = 0;
    for (const std::vector<std::string>& pattern : patterns) {
        Inputs source(jury, {pattern, generator.families, generator.max_size}, budget);
        source.set_time_limit(kGeneratorLimitMs);
        const std::set<std::string> small = samples_of(source, 8);
        complaint = source.complaint();
        if (small.empty()) continue;
        int score = small.size() > 1 ? 3 : 1;
        if (pattern.size() > 1) {
            const std::set<std::string> large = samples_of(source, 900);
            const auto longest = [](const std::set<std::string>& inputs) {
                return std::ranges::max(inputs, {}, &std::string::size).size();
            };
            const bool sized = !large.empty() && longest(large) > (pattern.size() == 3 ? 1 : 4) * longest(small);
            score += sized ? 1 : -1;
        }
        if (score > best_score) std::tie(best, best_score) = std::pair(pattern, score);
        if (score == 4) break;
    }
    if (best.empty()) {
        throw InputError(
            "the generator fails with each of the argument lists FAMILY SIZE SEED, SEED SIZE, SIZE SEED and SEED (" +
            complaint + "); --generator-args says what it takes");
    }
    return best;
}

// Whether the checker accepts the right outputs of the shortest cases without being shown their answers.
bool checker_needs_no_answers(Jury& jury) {
    std::vector<const Case*> cases = cases_by_size(jury.problem());
    cases.resize(std::min<std::size_t>(cases.size(), 3));
    Sandbox sandbox(jury.workbench().confined);
    return jury.problem().checker && std::ranges::all_of(cases, [&](const Case* test) {
               if (!test->has_answer) return true;
               CaseFiles files = jury.open(sandbox, *test);
               const Fd output = std::exchange(files.answer, memory_file(""));
               return jury.check(sandbox, *test, files, output).verdict == Verdict::AC;
           });
}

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
    if (validator) {
        problem.validator = own_program(*validator);
        for (Case& test : problem.cases) test.validator_args.clear();
    }
}

Generator StressSetup::prepare(Jury& jury, Options& options) const {
    try {
        if (generator) jury.generator();
        if (validator) jury.validator();
    } catch (const JudgeError& error) {
        throw InputError(error.what());  // the user's program does not compile
    }
    const Problem& problem = jury.problem();
    Generator chosen = Generator::of(problem);
    if (problem.generator.empty()) {
        chosen.known =
            find_shape(jury, {.stated = options.shape, .statement = options.statement, .even_if_interactive = true});
        if (!chosen.known->shape && !problem.shape.empty()) throw InputError(chosen.known->trouble);
        if (!chosen.known->shape || chosen.known->of_lines)
            throw InputError(problem.id +
                             " has no generator; give one with --generator, or the input's shape with --shape. " +
                             chosen.known->trouble);
        chosen.families = families_for(*chosen.known->shape);
        if (problem.max_size == 0)
            chosen.max_size =
                std::max(chosen.max_size, std::min(largest_size(*chosen.known->shape), chosen.known->most_items));
    }
    const bool has_reference = options.reference || problem.main_reference() != nullptr || !problem.brute_force.empty();
    options.needs_no_answers = problem.interactor || (!has_reference && checker_needs_no_answers(jury));
    const std::vector<std::string> known_families = problem.generator.empty() ? chosen.families : problem.families;
    chosen.max_size = max_size.value_or(chosen.max_size);
    if (!families.empty()) chosen.families = families;
    for (const std::string& family : chosen.families) {
        if (known_families.empty() || std::ranges::count(known_families, family) > 0) continue;
        throw InputError(
            fmt::format("{} has no family {}; it has {}", problem.id, quote(family), join(known_families, ", ")));
    }
    if (generator_args) {
        chosen.pattern = split_words(*generator_args);
        if (!chosen.takes("{seed}")) throw InputError("--generator-args must contain {seed}");
    } else if (generator) {
        chosen.pattern = detect_pattern(jury, chosen);
    }
    return chosen;
}

void StressSetup::require_inputs(const StressReport& report, const Problem& problem) const {
    if (report.verdict == Verdict::CE || report.inputs > 0) return;
    if (report.skipped == 0) throw InputError("no input could be judged in that time; raise --seconds");
    const std::string message = "no input could be judged: " + report.first_complaint;
    if (generator || reference || validator || problem.generator.empty()) throw InputError(message);
    throw JudgeError(message);
}

}  // namespace judge::explain
