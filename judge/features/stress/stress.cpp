#include "features/stress/stress.hpp"

#include <algorithm>
#include <set>
#include <unordered_set>

#include "features/explain/output/save.hpp"
#include "features/explain/search/random.hpp"
#include "features/explain/search/reference.hpp"
#include "features/explain/search/search.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr int kMostSkippedAtStart = 150;
constexpr double kJuryPatienceMs = 3000;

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

std::optional<Failure> hunt(Jury& jury, const Program& program, const StressOptions& options, StressReport& report) {
    Budget budget(options.seconds);
    TimedJury timed_jury(jury, options.generator, budget);
    timed_jury.set_patience(kJuryPatienceMs);
    int runs = 0;
    const Case model{.name = "stress"};
    TestedProgram tested(jury, program, limits_for(jury.problem(), program.language, options.explain.grade), model,
                         budget, runs);
    Schedule schedule(options.generator, options.seed);
    std::unordered_set<std::size_t> seen;
    std::optional<double> startup_ms;
    std::optional<Failure> failure;

    // An answer counts only if the reference reaches it without undefined behaviour.
    auto careful = has_unproven_reference(jury.problem()) ? build_careful_reference(jury, false)
                                                          : std::future<std::optional<Program>>();
    const auto is_sound = [&](const Sample& sample) {
        std::optional<Program> program;
        if (careful.valid()) budget.exclude([&] { program = careful.get(); });
        if (!program) return true;
        timed_jury.replace_reference(std::move(program));
        bool sound = false;
        budget.overtime(
            [&] { sound = timed_jury.solve(sample.input) || timed_jury.last_run().exceeded != Exceeded::Nothing; });
        if (!sound && report.skipped++ == 0) report.first_complaint = timed_jury.complaint();
        return sound;
    };
    const auto try_next = [&] {
        const GeneratorCall call = schedule.next();
        const std::optional<std::string> input = timed_jury.generate(call);
        if (input && !seen.insert(std::hash<std::string>{}(*input)).second) return;
        Sample sample{input.value_or(""), input ? timed_jury.solve(*input) : std::nullopt};
        if (!sample.expected) {
            if (report.skipped++ == 0) report.first_complaint = timed_jury.complaint();
            if (timed_jury.last_run().exceeded != Exceeded::Nothing) schedule.stay_smaller();
            return;
        }
        // A run that has begun gets its whole time limit, or a slow program could pass by running out the clock.
        CaseResult result;
        budget.overtime([&] { result = tested.run(sample); });
        if (result.verdict == Verdict::JE) throw JudgeError(result.message);
        ++report.inputs;
        report.largest_bytes = std::max(report.largest_bytes, static_cast<std::int64_t>(input->size()));
        if (result.run.ok()) startup_ms = std::min(startup_ms.value_or(result.run.cpu_ms), result.run.cpu_ms);
        if (result.verdict != Verdict::AC && is_sound(sample))
            failure = {model, result, std::move(sample), call, startup_ms};
        if (options.on_input) options.on_input(report.inputs, call.size);
    };
    budget.within(share::kAll, [&] {
        while (!failure && (report.inputs > 0 || report.skipped < kMostSkippedAtStart)) try_next();
    });
    return failure;
}

// Whether the generator runs with these arguments, and how many different inputs a few seeds give.
std::set<std::string> samples_of(TimedJury& timed_jury, std::int64_t size) {
    std::set<std::string> inputs;
    int failures = 0;
    for (std::uint64_t seed = 11; seed < 17 && inputs.size() < 2 && failures < 2; ++seed) {
        if (auto input = timed_jury.generate_unchecked({timed_jury.generator().families[0], size, seed})) {
            inputs.insert(std::move(*input));
        } else {
            ++failures;
        }
    }
    return inputs;
}

}  // namespace

std::vector<std::string> detect_pattern(Jury& jury, const Generator& generator) {
    const std::vector<std::vector<std::string>> patterns = {
        {"{family}", "{size}", "{seed}"}, {"{seed}", "{size}"}, {"{size}", "{seed}"}, {"{seed}"}};
    Budget budget(3600);
    std::string complaint;
    // The best pattern is one under which the size sets the length and the seed changes the input.
    std::vector<std::string> best;
    int best_score = 0;
    for (const std::vector<std::string>& pattern : patterns) {
        TimedJury timed_jury(jury, {pattern, generator.families, generator.max_size}, budget);
        timed_jury.set_patience(kJuryPatienceMs);
        const std::set<std::string> small = samples_of(timed_jury, 8);
        complaint = timed_jury.complaint();
        if (small.empty()) continue;
        int score = small.size() > 1 ? 3 : 1;
        if (pattern.size() > 1) {
            const std::set<std::string> large = samples_of(timed_jury, 900);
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
        throw InputError("the generator runs with none of FAMILY SIZE SEED, SEED SIZE, SIZE SEED and SEED (" +
                         complaint + "); --generator-args says what it takes");
    }
    return best;
}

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
    save_example(explanation, answered ? *explanation.example : found, jury.problem(), options.explain, options.output);
    report.explanation = std::move(explanation);
    return report;
}

}  // namespace judge::explain
