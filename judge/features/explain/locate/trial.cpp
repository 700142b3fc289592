#include "features/explain/locate/trial.hpp"

#include <algorithm>
#include <tuple>

namespace judge::explain {
namespace {

// More probes spare confirmations, which need a build each, but every edit that changes nothing must pass the probes
// that the submission passes before a large case can reject it.
constexpr std::size_t kMostCasesScreened = 30;
constexpr std::size_t kMostInputsGenerated = 40;
constexpr std::int64_t kSmallProbeBytes = 20'000;
constexpr double kMostMsSurveying = 1500;
// Many edits give an endless loop, and each of those costs a whole limit. So on a small probe the limit is this margin
// and a multiple of the submission's own time, which allows for an unoptimised build.
constexpr double kScreeningMarginMs = 15;
constexpr double kScreeningSlowdown = 5;

bool is_small_probe(const CaseFiles& files) {
    return files.input.size() + files.answer.size() <= kSmallProbeBytes;
}

}  // namespace

Trial::Trial(Search& search, const Explanation& explanation)
    : search_(search), runner_(search.jury, search.tested.program(), search.tested.limits()) {
    for (const CaseResult& result : search.failure.report->cases) {
        if (result.verdict == Verdict::AC) passed_.insert(result.name);
    }
    const Failure& failure = search.failure;
    add_probe(failure.test, {memory_file(failure.sample.input), memory_file(failure.sample.expected.value_or(""))});
    const std::optional<Example>& example = explanation.example;
    if (example && example->expected && example->input != failure.sample.input && search.oracle.can_answer())
        add_generated(example->input, *example->expected);

    Budget& budget = search.budget;
    const auto survey = [&](const std::function<void()>& work) {
        budget.at_least(kMostMsSurveying, [&] { budget.within(kMostMsSurveying / budget.left_ms(), work); });
    };
    survey([&] {
        for (const Case* test : cases_by_size(search.jury.problem())) {
            budget.check();
            if (probes_.size() > kMostCasesScreened || !test->generator.empty()) return;
            CaseFiles files = search.jury.open(runner_.sandbox(), *test);
            if (test->name == failure.test.name || !is_small_probe(files)) continue;
            if (!add_probe(*test, std::move(files)).fails) passed_.insert(test->name);
        }
    });
    survey([&] {
        for (std::size_t turn = 0; turn < kMostInputsGenerated && search.oracle.can_answer(); ++turn) {
            const std::optional<std::string> input = search.inputs.generate_small(turn);
            const std::optional<std::string> answer = input ? search.oracle.solve(*input).text : std::nullopt;
            if (answer && search.oracle.vouches_for(*input)) add_generated(*input, *answer);
        }
    });
}

void Trial::add_generated(const std::string& input, const std::string& answer) {
    generated_.push_back(
        &add_probe({.checking = search_.failure.test.checking}, {memory_file(input), memory_file(answer)}));
}

const Trial::Probe& Trial::add_probe(Case test, CaseFiles files) {
    const TestedProgram& tested = search_.tested;
    Probe& probe = probes_.emplace_back(Probe{std::move(test), std::move(files), tested.limits(), true});
    if (!is_small_probe(probe.files)) return probe;

    // A run that does not end says nothing of the time that a right program needs, so it gets a tenth of the limit.
    const double patience_ms =
        kScreeningSlowdown * search_.startup_ms() + static_cast<double>(probe.limits.time_ms) / 10;
    const bool is_the_failure = probes_.size() == 1;
    runner_.set_limits(tested.limits_with_time(patience_ms));
    const CaseResult result = runner_.run(probe.test, probe.files);
    probe.fails = is_the_failure || result.verdict != Verdict::AC;
    const double own_ms =
        is_the_failure && search_.failure.result.run.ok() ? search_.failure.result.run.cpu_ms : result.run.cpu_ms;
    const bool ended = result.verdict != Verdict::TLE || (is_the_failure && search_.failure.result.run.ok());
    probe.limits = tested.limits_with_time(ended ? kScreeningMarginMs + kScreeningSlowdown * own_ms : patience_ms);
    if (result.verdict == Verdict::WA)
        wrong_outputs_.push_back({runner_.output().read(kSmallProbeBytes), probe.files.answer.read()});
    return probe;
}

std::vector<const Trial::Probe*> Trial::screening_order() const {
    std::vector<const Probe*> order;
    order.reserve(probes_.size());
    for (const Probe& probe : probes_) order.push_back(&probe);
    std::ranges::stable_sort(order, {}, [](const Probe* probe) {
        return std::tuple(!is_small_probe(probe->files), !probe->fails, probe->limits.time_ms / 50,
                          probe->files.input.size());
    });
    return order;
}

bool Trial::screen(CaseRunner& runner, const Program& program, std::vector<const Probe*>& order) {
    runner.set_program(program);
    const auto rejecting = std::ranges::find_if(order, [&](const Probe* probe) {
        runner.set_limits(probe->limits);
        return runner.run(probe->test, probe->files).verdict != Verdict::AC;
    });
    if (rejecting == order.end()) return true;
    if ((*rejecting)->fails && is_small_probe((*rejecting)->files))
        std::rotate(order.begin(), rejecting, rejecting + 1);
    return false;
}

bool Trial::passes_cases(const Submission& edited, const BuildOptions& how, const Limits& limits) const {
    const Build built = search_.jury.build(edited, how);
    if (!built.program) return false;
    CaseRunner runner(search_.jury, *built.program, limits);
    const auto passes_case = [&](const Case& test) {
        const bool is_spared = how.sanitizers && !search_.options.grade.build.sanitizers && passed_.contains(test.name);
        return is_spared || runner.run(test).verdict == Verdict::AC;
    };
    const auto passes_probe = [&](const Probe* probe) {
        return runner.run(probe->test, probe->files).verdict == Verdict::AC;
    };
    return std::ranges::all_of(generated_, passes_probe) &&
           std::ranges::all_of(search_.jury.problem().cases, passes_case);
}

bool Trial::confirm(const Submission& edited, const BuildOptions& how) const {
    const Limits& limits = search_.tested.limits();
    if (!passes_cases(edited, how, limits)) return false;
    if (!search_.tested.program().language.c_family || how.sanitizers) return true;
    BuildOptions sanitized = how;
    sanitized.sanitizers = true;
    return passes_cases(edited, sanitized, limits.with_sanitizers());
}

}  // namespace judge::explain
