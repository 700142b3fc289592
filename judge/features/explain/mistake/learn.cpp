#include <algorithm>
#include <set>

#include "core/grader/grader.hpp"
#include "features/explain/mistake/record.hpp"
#include "features/explain/search/generator.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/parallel.hpp"
#include "platform/support/stopwatch.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr std::size_t kProbesWanted = 60;
constexpr std::int64_t kProbeSizes[] = {40, 12, 100, 24, 6};

constexpr std::int64_t kMostBytesInline = 600;

std::set<std::string> hashes_of(const std::vector<Case>& cases) {
    std::set<std::string> hashes;
    for (const Case& test : cases)
        hashes.insert(test.generator.empty() ? sha256(test.input.open()) : test.input.sha256);
    return hashes;
}

// Makes valid inputs with their answers, each only once.
struct ProbeMaker {
    Jury& jury;
    Sandbox& sandbox;
    std::vector<Case>& probes;
    std::set<std::string> seen;

    bool add(const std::string& family, std::int64_t size, std::size_t seed) {
        return !jury.problem().generator.empty() &&
               add({.generator = {family, std::to_string(size), std::to_string(seed)}});
    }

    bool add(Case probe) {
        const Problem& problem = jury.problem();
        if (problem.main_reference() == nullptr) return false;
        try {
            const Fd input = probe.generator.empty() ? probe.input.open() : jury.generate(sandbox, probe.generator);
            if (!seen.insert(sha256(input)).second) return false;
            if (!problem.validator.empty() && !jury.validate(sandbox, input).valid) return false;
            const Fd answer = jury.solve(sandbox, input);
            probe.input.sha256 = sha256(input);
            probe.answer.sha256 = sha256(answer);
            const std::string both = input.read(kMostBytesInline) + answer.read(kMostBytesInline);
            if (std::ssize(both) < kMostBytesInline && valid_utf8(both) == both) {
                probe = {.input = {input.read()}, .answer = {answer.read()}};
            } else if (probe.generator.empty() || size_of(probe) <= kProbeSizes[2]) {
                return false;  // a short probe is written out, or not kept
            }
        } catch (const ProgramFailed&) {
            return false;
        }
        probes.push_back(std::move(probe));
        return true;
    }
};

std::vector<Case> shared_probes(Jury& jury) {
    const Problem& problem = jury.problem();
    const Generator generator = Generator::of(problem);
    const std::vector<std::string>& families = generator.families;
    std::vector<Case> probes;
    Sandbox sandbox(jury.workbench().confined);
    ProbeMaker maker{jury, sandbox, probes, hashes_of(problem.cases)};

    for (std::size_t i = 0; i < 2 * kProbesWanted && probes.size() < kProbesWanted; ++i) {
        const std::int64_t size = kProbeSizes[i / families.size() % std::size(kProbeSizes)];
        maker.add(families[i % families.size()], std::min(size, generator.max_size), i + 100);
    }
    return probes;
}

Behaviour observe(Jury& jury, const Program& program, const std::vector<Case>& shared) {
    const Problem& problem = jury.problem();
    CaseRunner runner(jury, program, limits_for(problem, program.language));
    std::vector<Case> probes = problem.cases;
    probes.insert(probes.end(), shared.begin(), shared.end());
    Behaviour seen{.outcomes = std::vector<Outcome>(probes.size(), kUnknown)};
    const auto fails_seldom = [&] { return std::ranges::count_if(seen.outcomes, is_failure) < kFewFailures; };
    int limits_passed = 0;  // each costs a whole time limit
    for (const bool long_ones : {false, true}) {
        if (long_ones && !fails_seldom()) break;
        for (std::size_t i = 0; i < probes.size() && limits_passed < 3; ++i) {
            if (is_long(probes[i]) != long_ones) continue;
            seen.outcomes[i] = outcome_of(runner, problem, probes[i]);
            limits_passed += seen.outcomes[i] == kUnknown ? 1 : 0;
        }
    }
    // Inputs like those that it fails add failures, and on shrinking show where they stop.
    const std::int64_t largest = Generator::of(problem).max_size;
    ProbeMaker maker{jury, runner.sandbox(), seen.own_probes, hashes_of(probes)};
    for (std::size_t i = 0; i < problem.cases.size() && fails_seldom() && seen.own_probes.size() < 12; ++i) {
        if (!is_failure(seen.outcomes[i])) continue;
        // A written case has each line repeated. Only a validator can tell whether that is still fair.
        for (int times = 2; times <= 4 && !probes[i].input.text.empty() && !problem.validator.empty(); ++times) {
            std::string text;
            for (const std::string& line : split(probes[i].input.text, '\n'))
                text += join(std::vector(times, line), "") + '\n';
            if (maker.add({.input = {text}}))
                seen.outcomes.push_back(outcome_of(runner, problem, seen.own_probes.back()));
        }
        if (probes[i].generator.size() != 3) continue;
        for (const std::int64_t thousandths : {4, 30, 125, 500, 875, 1000, 1500, 2000}) {
            const std::int64_t size = size_of(probes[i]) * thousandths / 1000;
            if (size > largest || !maker.add(probes[i].generator[0], size, thousandths)) continue;
            seen.outcomes.push_back(outcome_of(runner, problem, seen.own_probes.back()));
        }
    }
    return seen;
}

}  // namespace

std::vector<std::string> learn(Record& record, Jury& jury, int jobs, double seconds) {
    if (record.lacks.empty()) return {};
    if (record.wrong.empty()) record.probes = shared_probes(jury);
    const Stopwatch clock;
    const std::vector<const Solution*> wanted = record.lacks;
    std::vector<std::string> reasons;
    std::mutex mutex;
    parallel_for(wanted.size(), jobs, [&](std::size_t index, int /*worker*/) {
        if (clock.ms() > 1000 * seconds) return;
        const fs::path& file = wanted[index]->file;
        try {
            const Build built = jury.build(read_program(file, jury.workbench().languages(), jury.problem().header_root),
                                           {.compact = true});
            if (!built.program) throw InputError("it does not compile");
            Behaviour seen = observe(jury, *built.program, record.probes);
            seen.source = hash_of_program(file, jury.workbench(), jury.problem());
            const std::lock_guard lock(mutex);
            record.wrong[file.filename()] = std::move(seen);
            std::erase(record.lacks, wanted[index]);
        } catch (const InputError& error) {
            const std::lock_guard lock(mutex);
            reasons.push_back(file.filename().string() + ": " + error.what());
        }
    });
    return reasons;
}

}  // namespace judge::explain
