#include "features/stress/stress.hpp"

#include <algorithm>
#include <tuple>
#include <unordered_set>

#include "features/explain/shape/random.hpp"

namespace judge::explain {
namespace {

constexpr int kMostSkippedAtStart = 150;

// Sizes ascend in laps. Each lap spends twice as long on the small sizes, where most mistakes show and runs are cheap.
class Schedule {
public:
    Schedule(const Generator& generator, std::uint64_t seed)
        : families_(generator.families), max_size_(generator.max_size), random_(seed) {}

    GeneratorCall next() {
        const std::size_t at_least = (size_ <= kSmall ? 12 : 3) * (size_ <= kMedium ? weight_ : 1);
        if (count_ >= std::max(at_least, families_.size() * (size_ <= kSmall ? weight_ : 1))) grow();
        ++count_;
        return {families_[turn_++ % families_.size()], std::min(size_, max_size_), random_.between(1, 999'999'999)};
    }

    // For a reference that is too slow at the present size.
    void stay_smaller() {
        max_size_ = std::max<std::int64_t>(std::min(size_, max_size_) / 2, 1);
        grow();
    }

private:
    static constexpr std::int64_t kSmall = 32;
    static constexpr std::int64_t kMedium = 2000;

    void grow() {
        count_ = 0;
        if (size_ >= max_size_) {
            size_ = 1;
            weight_ = std::min<std::size_t>(2 * weight_, 16);
        } else {
            size_ = size_ < kSmall ? size_ + (size_ + 1) / 2 : size_ * (size_ < kMedium ? 3 : 8);
        }
    }

    std::vector<std::string> families_;
    std::int64_t max_size_;
    Random random_;
    std::int64_t size_ = 1;
    std::size_t weight_ = 1;
    std::size_t count_ = 0;
    std::size_t turn_ = 0;
};

// Where the cases are checked in different ways, nothing says which way applies to a new input. The most tolerant one
// is taken, so that no right answer is rejected. Of equals it is the last, since hidden cases follow the samples.
Checking most_tolerant_checking(const Problem& problem) {
    const auto tolerance = [&](const Case& test) {
        const Comparison how = problem.comparison_for(test);
        return std::tuple(how.absolute + how.relative, how.ignore_case, !how.match_spacing);
    };
    const auto found = std::ranges::max_element(problem.cases.rbegin(), problem.cases.rend(), {}, tolerance);
    return problem.cases.empty() ? Checking() : found->checking;
}

std::optional<Failure> hunt(Jury& jury, const Program& program, const StressOptions& options, StressReport& report) {
    Budget budget(options.seconds);
    Inputs inputs(jury, options.generator, budget);
    Oracle oracle(jury, budget, options.explain.reference);
    inputs.set_patience(kJuryPatienceMs);
    oracle.set_patience(kJuryPatienceMs);
    int runs = 0;
    const Case model{.name = "stress", .checking = most_tolerant_checking(jury.problem())};
    TestedProgram tested(jury, program, limits_for(jury.problem(), program.language, options.explain.grade), model,
                         budget, runs);
    Schedule schedule(options.generator, options.seed);
    std::unordered_set<std::size_t> seen;
    std::optional<double> startup_ms;
    std::optional<Failure> failure;

    const auto skip = [&](const std::string& complaint, const RunStatus& run) {
        if (report.skipped++ == 0) report.first_complaint = complaint;
        if (run.exceeded != Exceeded::Nothing) schedule.stay_smaller();
    };
    const auto judge = [&](const Sample& sample, const GeneratorCall& call) {
        const CaseResult result = tested.run(sample);
        if (result.verdict == Verdict::JE) throw JudgeError(result.message);
        ++report.inputs;
        report.largest_bytes = std::max<std::int64_t>(report.largest_bytes, std::ssize(sample.input));
        if (result.run.ok()) startup_ms = std::min(startup_ms.value_or(result.run.cpu_ms), result.run.cpu_ms);
        if (options.on_input) options.on_input(report.inputs, call.size);
        if (result.verdict == Verdict::AC) return;
        if (!oracle.vouches_for(sample.input)) return skip(oracle.complaint(), {});
        failure = {model, result, sample, call, startup_ms};
    };
    const auto try_next = [&] {
        const GeneratorCall call = schedule.next();
        const std::optional<std::string> input = inputs.generate(call);
        if (!input) return skip(inputs.complaint(), inputs.last_run());
        if (!seen.insert(std::hash<std::string>{}(*input)).second) return;
        const Oracle::Answer answer = oracle.solve(*input);
        if (!answer.text) return skip(oracle.complaint(), answer.run);
        // A run that has begun gets its whole time limit, or a slow program could pass by running out the clock.
        budget.overtime([&] { judge({*input, answer.text}, call); });
    };
    budget.within(share::kAll, [&] {
        while (!failure && (report.inputs > 0 || report.skipped < kMostSkippedAtStart)) try_next();
    });
    return failure;
}

}  // namespace

StressReport stress(Jury& jury, const Submission& submission, const StressOptions& options) {
    const Build built = jury.build(submission, options.explain.grade.build);
    StressReport report{.compile_log = built.log};
    if (!built.program) {
        report.verdict = Verdict::CE;
        return report;
    }
    const std::optional<Failure> failure = hunt(jury, *built.program, options, report);
    if (!failure) return report;

    report.verdict = failure->result.verdict;
    report.message = failure->result.message;
    report.arguments = options.generator.arguments(*failure->call);
    Explanation explanation = options.explain.seconds > 0
                                  ? explain_failure(jury, submission, options.explain, options.generator, *failure)
                                  : no_explanation("Explaining is turned off.");
    explanation.file = submission.name;
    const Example found{.input = failure->sample.input, .expected = failure->sample.expected};
    const bool answered = explanation.example && explanation.example->expected;
    save_example(explanation, answered ? *explanation.example : found, failure->test, jury.problem(), options.save);
    report.explanation = std::move(explanation);
    return report;
}

}  // namespace judge::explain
