#include "features/stress/stress.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "features/essential/attempt/checker_choice.hpp"
#include "features/explain/crash/fault.hpp"
#include "features/explain/crash/sanitizers.hpp"
#include "features/explain/shape/draft.hpp"
#include "features/stress/schedule.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr int kMostSkippedAtStart = 150;

// With a shape's large sizes, a brute force always runs out of time once. This bounds what that costs a short hunt.
constexpr double kShareOfPatience = 0.12;
constexpr double kLeastBruteForceMs = 1000;
// A slower run would take seconds under the sanitizers, which is worth it only at the largest size.
constexpr double kMostMsBeforeSanitizers = 100;

// Judges one generated input after another, until one fails or the time ends.
class Hunt {
public:
    Hunt(Jury& jury, const Submission& submission, const Program& program, const StressOptions& options,
         StressReport& report)
        : jury_(jury),
          submission_(submission),
          options_(options),
          report_(report),
          budget_(options.seconds),
          inputs_(jury, options.generator, budget_),
          oracle_(jury, budget_, options.explain.reference),
          model_{.name = "stress", .checking = checking_for_new_case(jury.problem())},
          tested_(jury, program, limits_for(jury.problem(), program.language, options.explain.grade), model_, budget_,
                  runs_),
          schedule_(options.generator, options.seed, inputs_.has_whole_shape()) {
        inputs_.set_patience(kJuryPatienceMs);
        oracle_.set_patience(inputs_.has_whole_shape() ? std::clamp(kShareOfPatience * 1000 * options.seconds,
                                                                    kLeastBruteForceMs, kJuryPatienceMs)
                                                       : kJuryPatienceMs);
        if (options.explain.needs_no_answers) oracle_.do_without_answers();
    }

    std::optional<Failure> run() {
        budget_.within(share::kAll, [&] {
            while (!failure_ && (report_.inputs > 0 || report_.skipped < kMostSkippedAtStart)) try_next();
        });
        // However slow the smaller inputs were, the largest is tried.
        if (!failure_ && report_.inputs > 0 && schedule_.skip_to_largest()) budget_.overtime([&] { try_next(); });
        if (!failure_) budget_.overtime([&] { check_recursion(); });
        return failure_;
    }

private:
    void skip(const std::string& complaint) {
        if (report_.skipped++ == 0) report_.first_complaint = complaint;
    }

    void try_next() {
        const GeneratorCall call = schedule_.next();
        const std::optional<std::string> input = inputs_.generate(call);
        if (!input && inputs_.last_run().exceeded != Exceeded::Nothing) schedule_.stay_smaller();
        if (!input) return skip(inputs_.complaint());
        if (!seen_.insert(std::hash<std::string>{}(*input)).second) return;
        Sample sample{*input};
        if (oracle_.can_answer() && schedule_.is_for_reference(call)) {
            const Oracle::Answer answer = oracle_.solve(*input);
            if (!answer.text && answer.run.exceeded == Exceeded::Nothing) return skip(oracle_.complaint());
            if (!answer.text) schedule_.note_slow_reference(call);
            sample.expected = answer.text;
        }
        // A run that has begun gets its whole time limit, or a slow program could pass by running out the clock.
        budget_.overtime([&] { judge(sample, call); });
    }

    void judge(const Sample& sample, const GeneratorCall& call) {
        CaseResult result = tested_.run(sample);
        if (result.verdict == Verdict::JE)
            throw JudgeError(result.message + "\nThe input was:\n" + abridge(sample.input, 2000));
        record(sample, call);
        if (result.run.ok()) startup_ms_ = std::min(startup_ms_.value_or(result.run.cpu_ms), result.run.cpu_ms);
        // Without the right answer, an overflow shows only under the sanitizers.
        const bool is_worth_the_time =
            result.run.cpu_ms < kMostMsBeforeSanitizers || call.size >= options_.generator.max_size;
        if (result.verdict == Verdict::AC && is_worth_the_time &&
            (!sample.expected || options_.explain.needs_no_answers))
            look_for_undefined_behaviour(sample, result);
        if (result.verdict == Verdict::AC) return;
        if (!oracle_.vouches_for(sample.input)) return skip(oracle_.complaint());
        report_.arguments = options_.generator.arguments(call);
        failure_ = {model_, result, sample, call, startup_ms_};
        // Growth takes the call's size for n, but a shape's sizes are random, and may count the cells of a grid.
        const auto has_that_size = [&](const Tried& tried) { return tried.most == call.size; };
        if (inputs_.has_whole_shape() &&
            (call.family != "largest" || std::ranges::none_of(report_.tried, has_that_size)))
            failure_->call.reset();
    }

    void record(const Sample& sample, const GeneratorCall& call) {
        ++report_.inputs;
        report_.largest_bytes = std::max<std::int64_t>(report_.largest_bytes, std::ssize(sample.input));
        report_.largest_size = std::max(report_.largest_size, options_.generator.takes("{size}") ? call.size : 0);
        report_.checked += sample.expected.has_value();
        if (sample.expected) report_.largest_size_checked = std::max(report_.largest_size_checked, call.size);
        if (call.size >= deepest_[call.family].first)
            deepest_[call.family] = {call.size, tested_.program().language.c_family ? "" : sample.input};
        if (options_.on_input) options_.on_input(report_.inputs, call.size);
        const std::optional<Draft> draft =
            inputs_.has_whole_shape() ? read_draft(*inputs_.shape(), sample.input) : std::nullopt;
        for (NodeId id = 0; draft && id < draft->size(); ++id) {
            const Node& node = (*inputs_.shape())[id];
            if (id == report_.tried.size())
                report_.tried.push_back(
                    {.name = node.is_word() ? '|' + node.name + '|' : node.name, .decimals = node.decimals});
            for (std::size_t at = 0; !node.is_block() && at < (*draft)[id].size(); ++at) {
                report_.tried[id].least = std::min(report_.tried[id].least, (*draft)[id].amount(at));
                report_.tried[id].most = std::max(report_.tried[id].most, (*draft)[id].amount(at));
            }
        }
    }

    // Another build of the submission. It is empty if that does not compile.
    void build(std::optional<TestedProgram>& tested, const Submission& source, const BuildOptions& how) {
        std::optional<Program> program;
        budget_.exclude([&] { program = jury_.build(source, how).program; });
        if (!program) return;
        tested.emplace(jury_, how.sanitizers ? for_inspection(*program) : *program,
                       how.sanitizers ? tested_.limits().with_sanitizers() : tested_.limits(), model_, budget_, runs_);
    }

    // Replaces `result` if the sanitizers report a fault. They also use more time, memory and stack, which is no fault.
    void look_for_undefined_behaviour(const Sample& sample, CaseResult& result) {
        const Program& program = tested_.program();
        if (!program.language.c_family || program.language.sanitizer_flags.empty() || program.sanitized) return;
        BuildOptions how = options_.explain.grade.build;
        how.sanitizers = true;
        if (!std::exchange(has_built_sanitized_, true)) build(sanitized_, submission_, how);
        if (!sanitized_) return;
        const CaseResult careful = sanitized_->run({sample.input});
        const std::optional<Fault> fault = read_sanitizer_report(careful.errors);
        if (careful.verdict != Verdict::RE || !fault || contains(careful.errors, "stack-overflow")) return;
        result = careful;
        result.message = "undefined behaviour: the program " + fault->cause;
    }

    // The judge lets Python recurse without limit, but most sites do not. So the largest inputs that passed are tried
    // again with Python's own limit.
    void check_recursion() {
        if (!submission_.name.ends_with(".py") || contains(submission_.text, "setrecursionlimit")) return;
        Submission limited = submission_;
        limited.text = "import sys; sys.setrecursionlimit(1000)\n" + submission_.text;
        std::optional<TestedProgram> tested;
        build(tested, limited, options_.explain.grade.build);
        for (const char* family : {"path", "largest", "sorted", options_.generator.families[0].c_str()}) {
            if (!tested || !deepest_.contains(family)) continue;
            if (!contains(tested->run({deepest_[family].second}).errors, "RecursionError")) continue;
            report_.warnings.push_back(fmt::format(
                "the program passes only because this judge raises Python's recursion limit. With the usual limit of "
                "1000 it fails with RecursionError (family {}, size {}); call sys.setrecursionlimit, or use a loop",
                family, deepest_[family].first));
            return;
        }
    }

    Jury& jury_;
    const Submission& submission_;
    const StressOptions& options_;
    StressReport& report_;
    Budget budget_;
    Inputs inputs_;
    Oracle oracle_;
    int runs_ = 0;
    const Case model_;
    TestedProgram tested_;
    std::optional<TestedProgram> sanitized_;
    bool has_built_sanitized_ = false;
    Schedule schedule_;
    std::unordered_set<std::size_t> seen_;
    std::map<std::string, std::pair<std::int64_t, std::string>> deepest_;  // each family's largest size and its input
    std::optional<double> startup_ms_;
    std::optional<Failure> failure_;
};

}  // namespace

StressReport stress(Jury& jury, const Submission& submission, const StressOptions& options) {
    const Build built = jury.build(submission, options.explain.grade.build);
    StressReport report{.compile_log = built.log};
    if (!built.program) {
        report.verdict = Verdict::CE;
        return report;
    }
    const std::optional<Failure> failure = Hunt(jury, submission, *built.program, options, report).run();
    if (!failure) return report;

    report.verdict = failure->result.verdict;
    report.message = failure->result.message;
    report.transcript = failure->result.transcript;
    Explanation explanation = options.explain.seconds > 0
                                  ? explain_failure(jury, submission, options.explain, options.generator, *failure)
                                  : no_explanation("Explaining is turned off.");
    explanation.file = submission.name;
    explanation.is_brief = true;
    // The input that was found is the point of the search, so it is shown even if nothing more is known.
    const bool is_interactive = jury.problem().interactor.has_value();
    if (!explanation.example && (is_interactive || !explanation.growth)) {
        explanation.notes.push_back(fmt::format("The {} was {}.", is_interactive ? "interactor's input" : "input",
                                                quote(failure->sample.input, is_interactive ? 2000 : 200)));
    }
    const Example found{.input = failure->sample.input, .expected = failure->sample.expected};
    const bool answered = explanation.example && (explanation.example->expected || !found.expected);
    save_example(explanation, answered ? *explanation.example : found, failure->test, jury.problem(), options.save);
    report.explanation = std::move(explanation);
    return report;
}

}  // namespace judge::explain
