#include <algorithm>
#include <set>

#include "core/grader/grader.hpp"
#include "features/explain/mistake/record.hpp"
#include "features/explain/search/inputs.hpp"
#include "features/explain/search/oracle.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/parallel.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// More probes tell more mistakes apart, and make mistakes.json longer.
constexpr std::size_t kProbesWanted = 60;
constexpr std::size_t kMostOwnProbes = 12;
// A probe is written out if it is this short. A longer one is stored as its generator call.
constexpr std::size_t kMostBytesInline = 600;
// Up to this size a probe is written out or not kept, so that comparing seldom has to build the generator.
constexpr std::int64_t kMostSizeInline = 100;

std::set<std::string> hashes_of(const std::vector<Case>& cases) {
    std::set<std::string> hashes;
    for (const Case& test : cases)
        hashes.insert(test.generator.empty() ? sha256(test.input.open()) : test.input.sha256);
    return hashes;
}

// Makes valid inputs with their answers, each only once. Each function returns whether it has added a probe.
class ProbeMaker {
public:
    ProbeMaker(Jury& jury, std::vector<Case>& probes, const std::vector<Case>& known)
        : problem_(jury.problem()),
          inputs_(jury, Generator::of(problem_), unlimited_),
          oracle_(jury, unlimited_),
          probes_(probes),
          seen_(hashes_of(known)) {}

    bool add_small(std::size_t turn) { return add(inputs_.generate_small(turn)); }
    bool add_generated(const GeneratorCall& call) {
        return inputs_.can_generate() && call.size <= inputs_.generator().max_size && add(inputs_.generate(call), call);
    }

private:
    bool add(const std::optional<std::string>& input, const GeneratorCall& call = {}) {
        if (!input || problem_.main_reference() == nullptr || !seen_.insert(sha256(*input)).second) return false;
        const std::optional<std::string> answer = oracle_.solve(*input).text;
        if (!answer) return false;
        if (const std::string both = *input + *answer; both.size() < kMostBytesInline && valid_utf8(both) == both) {
            probes_.push_back({.input = {*input}, .answer = {*answer}});
            return true;
        }
        if (call.size <= kMostSizeInline) return false;
        probes_.push_back(
            {.input = {.sha256 = sha256(*input)}, .answer = {.sha256 = sha256(*answer)}, .generator = call.words()});
        return true;
    }

    const Problem& problem_;
    Budget unlimited_;
    Inputs inputs_;
    Oracle oracle_;
    std::vector<Case>& probes_;
    std::set<std::string> seen_;
};

std::vector<Case> shared_probes(Jury& jury) {
    std::vector<Case> probes;
    ProbeMaker maker(jury, probes, jury.problem().cases);
    for (std::size_t turn = 0; turn < 2 * kProbesWanted && probes.size() < kProbesWanted; ++turn) maker.add_small(turn);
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
    ProbeMaker maker(jury, seen.own_probes, probes);
    for (std::size_t i = 0; i < problem.cases.size() && fails_seldom() && seen.own_probes.size() < kMostOwnProbes;
         ++i) {
        if (!is_failure(seen.outcomes[i]) || probes[i].generator.size() != 3) continue;
        for (const std::uint64_t thousandths : {4, 30, 125, 500, 875, 1000, 1500, 2000}) {
            const std::int64_t size = size_of(probes[i]) * static_cast<std::int64_t>(thousandths) / 1000;
            if (!maker.add_generated({probes[i].generator[0], size, thousandths})) continue;
            seen.outcomes.push_back(outcome_of(runner, problem, seen.own_probes.back()));
        }
    }
    return seen;
}

}  // namespace

std::vector<std::string> learn(Record& record, Jury& jury, int jobs) {
    if (record.lacks.empty()) return {};
    if (record.wrong.empty()) record.probes = shared_probes(jury);
    const std::vector<const Solution*> wanted = record.lacks;
    std::vector<std::string> reasons;
    std::mutex mutex;
    parallel_for(wanted.size(), jobs, [&](std::size_t index, int /*worker*/) {
        const fs::path& file = wanted[index]->file;
        try {
            const Build built =
                jury.build(read_program(file, jury.workbench().languages(), jury.problem().header_root));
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
