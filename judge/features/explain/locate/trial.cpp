#include "features/explain/locate/trial.hpp"

#include <algorithm>
#include <future>

namespace judge::explain {
namespace {

// More probes spare confirmations, which need a build each.
constexpr std::size_t kMostCasesScreened = 30;
constexpr std::size_t kMostInputsGenerated = 40;
constexpr double kMostSecondsGenerating = 2;  // so that a slow brute force leaves time for the edits
constexpr std::int64_t kShortProbeBytes = 20'000;

CaseFiles files_of(const Sample& sample) {
    return {memory_file(sample.input), memory_file(sample.expected.value_or(""))};
}

}  // namespace

Trial::Trial(Search& search, const Explanation& explanation, Budget& budget)
    : search_(search),
      budget_(budget),
      original_(search.jury, search.tested.program(), search.tested.limits(), search.failure.test, budget, runs_) {
    const Failure& failure = search.failure;
    const std::optional<Example>& example = explanation.example;
    const bool has_other_example =
        example && example->expected && example->input != failure.sample.input && search.oracle.can_answer();
    if (has_other_example) {
        generated_.push_back({example->input, example->expected});
        probes_.push_back({generated_[0]});
    }
    for (const Case* test : cases_by_size(search.jury.problem())) {
        if (probes_.size() > kMostCasesScreened || !test->generator.empty()) break;
        const CaseFiles files = search.jury.open(original_.sandbox(), *test);
        if (files.input.size() + files.answer.size() > kShortProbeBytes) break;
        if (test->name != failure.test.name && test->checking == failure.test.checking)
            probes_.push_back({{files.input.read(), files.answer.read()}});
    }
    search.budget.overtime([&] { add_generated_inputs(); });

    // Most edits leave the failure as it is, so it comes first. If it is long, a few short probes go before it, and
    // reject the edits that break everything.
    Probe failed{failure.sample};
    const bool is_long = std::ssize(failure.sample.input) > kShortProbeBytes;
    if (is_long && failure.result.verdict == Verdict::TLE) failed.limit_ms = search.tested.limits().time_ms;
    probes_.insert(probes_.begin() + std::min<std::ptrdiff_t>(is_long ? 3 : 0, std::ssize(probes_)), failed);
}

void Trial::add_generated_inputs() {
    const Budget generating(std::min(kMostSecondsGenerating, budget_.left_ms() / 1000));
    for (std::size_t turn = 0; turn < kMostInputsGenerated; ++turn) {
        if (!search_.oracle.can_answer() || generating.left_ms() <= 0) return;
        const std::optional<std::string> input = search_.inputs.generate_small(turn);
        if (!input || std::ranges::count(generated_, *input, &Sample::input) > 0) continue;
        const std::optional<std::string> answer = search_.oracle.solve(*input).text;
        if (!answer || !search_.oracle.vouches_for(*input)) continue;
        generated_.push_back({*input, answer});
        probes_.push_back({generated_.back()});
    }
}

// Many edits give an endless loop, and each of those costs a whole limit. So screening allows only a multiple of the
// submission's own time. Edited C and C++ is built without optimisation, which slows the C++ library most.
double Trial::screening_limit_ms(double own_ms) const {
    constexpr double kMarginMs = 15;
    const Language& language = search_.tested.program().language;
    return kMarginMs + own_ms * (language.family == "cpp" ? 15 : language.c_family ? 6 : 3);
}

// Runs the submission on `probe`, once, to learn how long an edit may take there.
double Trial::calibrated_limit_ms(Probe& probe) {
    const std::lock_guard lock(calibrating_);
    if (probe.limit_ms) return *probe.limit_ms;
    // A submission that hangs would cost a whole limit here, and say nothing of the time that a right program needs.
    if (search_.failure.result.verdict == Verdict::TLE) return 0;
    const CaseResult result = original_.run(probe.sample);
    return probe.limit_ms.emplace(result.verdict == Verdict::TLE ? 0 : screening_limit_ms(result.run.cpu_ms));
}

bool Trial::screen(TestedProgram& edited) {
    constexpr double kUnknownStartMs = 500;  // if the submission has not ended well on any case
    const std::optional<double>& least_ms = search_.failure.startup_ms;
    const double usual_ms = least_ms ? screening_limit_ms(*least_ms) : kUnknownStartMs;
    return std::ranges::all_of(probes_, [&](Probe& probe) {
        const CaseResult result = edited.run(probe.sample, edited.limits_with_time(usual_ms));
        if (result.verdict != Verdict::TLE) return result.verdict == Verdict::AC;
        // A short limit also shortens the time that a program may sleep, or wait for a core.
        const double limit_ms = result.run.exceeded == Exceeded::Wall ? static_cast<double>(edited.limits().time_ms)
                                                                      : calibrated_limit_ms(probe);
        return limit_ms > 1.5 * usual_ms &&
               edited.run(probe.sample, edited.limits_with_time(limit_ms)).verdict == Verdict::AC;
    });
}

// Rules out luck on the failed case. The two programs take turns, so that they share whatever the clock may seed.
bool Trial::passes_every_time(CaseRunner& edited, CaseRunner& original) const {
    const Failure& failure = search_.failure;
    // A program near the time limit passes on some runs, so there the edit must make it clearly faster.
    if (failure.result.verdict == Verdict::TLE) {
        const CaseResult result = edited.run(failure.test);
        return result.verdict == Verdict::AC &&
               2 * result.run.cpu_ms <= static_cast<double>(search_.tested.limits().time_ms);
    }
    const int rounds = failure.result.run.wall_ms < 100 ? 10 : 4;
    for (int round = 0; round < rounds; ++round) {
        budget_.check();
        if (original.run(failure.test).verdict == Verdict::AC) throw FailureDoesNotRepeat();
        if (edited.run(failure.test).verdict != Verdict::AC) return false;
    }
    return true;
}

bool Trial::confirm(const Submission& edited, const BuildOptions& how) {
    Jury& jury = search_.jury;
    const Limits& limits = search_.tested.limits();
    CaseRunner original(jury, search_.tested.program(), limits);
    // The sanitizers may object to a case that the submission passes, for a reason that is not the one sought.
    const auto passes_all = [&](CaseRunner& runner, bool with_sanitizers) {
        const auto passes_input = [&](const Sample& sample) {
            budget_.check();
            return runner.run(search_.failure.test, files_of(sample)).verdict == Verdict::AC;
        };
        const auto passes_case = [&](const Case& test) {
            budget_.check();
            return runner.run(test).verdict == Verdict::AC ||
                   (with_sanitizers && original.run(test).verdict == Verdict::AC);
        };
        return std::ranges::all_of(generated_, passes_input) && std::ranges::all_of(jury.problem().cases, passes_case);
    };
    const bool needs_sanitizers = search_.tested.program().language.c_family && !how.sanitizers;
    BuildOptions checking = how;
    checking.sanitizers = true;
    auto sanitizing =
        std::async(needs_sanitizers && search_.options.grade.jobs > 1 ? std::launch::async : std::launch::deferred,
                   [&] { return jury.build(edited, checking).program; });
    const std::optional<Program> plain = jury.build(edited, how).program;
    if (!plain) return false;
    CaseRunner runner(jury, *plain, limits);
    if (!passes_every_time(runner, original) || !passes_all(runner, false)) return false;
    if (!needs_sanitizers) return true;
    const std::optional<Program> sanitized = sanitizing.get();
    if (!sanitized) return false;
    runner.set_program(*sanitized);
    runner.set_limits(limits.with_sanitizers());
    return passes_all(runner, true);
}

}  // namespace judge::explain
