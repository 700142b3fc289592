#include "features/stress/stress.hpp"

#include <algorithm>
#include <future>
#include <unordered_set>

#include "features/essential/attempt/checker_choice.hpp"
#include "features/explain/crash/fault.hpp"
#include "features/explain/crash/sanitizers.hpp"
#include "features/explain/output/sentences.hpp"
#include "features/explain/shape/draft.hpp"
#include "features/stress/input_order.hpp"
#include "features/stress/mutator.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// The search gives up if no input can be judged, and ends early once new inputs have become this rare.
constexpr int kMostSkippedAtStart = 150;
constexpr int kMostRepeatsPerInput = 200;
// The sanitizers make a small run ten times as slow. So of the small inputs whose answer is checked, they see the first
// ones and then one in so many. That number is prime, so that every family gets its turn.
constexpr int kFirstInputsSanitized = 30;
constexpr int kOneSanitizedIn = 61;

bool is_large(const GeneratorCall& call) {
    return call.size > kLargestSmallSize;
}

bool ended_by_crashing(const RunStatus& run) {
    return !run.ok() && run.exceeded == Exceeded::Nothing;
}

// Judges one generated input after another, until one fails or the time ends.
class StressSearch {
public:
    // Of the failure of `search`, only the case that says how to check an output is set.
    StressSearch(Search& search, const StressOptions& options, StressReport& report)
        : search_(search),
          inputs_(search.inputs),
          oracle_(search.oracle),
          options_(options),
          report_(report),
          sanitizers_(search),
          order_(options.generator, options.seed, options.mutates && is_from_shape()) {
        inputs_.set_time_limit(kGeneratorLimitMs);
        if (is_from_shape()) mutator_.emplace(*inputs_.shape(), search);
    }

    std::optional<Failure> run() {
        report_.out_of_time = !search_.budget.attempt([&] {
            while (!failure_ && has_more_inputs()) try_input(order_.next());
        });
        search_.budget.overtime([&] {
            // However slow the smaller inputs were, the largest is tried.
            if (!failure_ && report_.inputs > 0 && !has_tried_largest_) try_input(order_.next_largest());
        });
        return failure_;
    }

private:
    bool is_from_shape() const { return search_.jury.problem().generator.empty(); }

    bool has_more_inputs() const {
        if (report_.inputs == 0) return report_.skipped < kMostSkippedAtStart;
        return repeats_in_a_row_ / kMostRepeatsPerInput < report_.inputs;
    }

    void skip(const std::string& complaint) {
        if (report_.skipped++ == 0) report_.first_complaint = complaint;
    }

    void try_input(const GeneratorCall& call) {
        const bool is_mutated = mutator_ && (call.family == kSampleFamily || call.family == kMutatedFamily);
        const std::optional<std::string> input = is_mutated ? mutator_->make(call) : inputs_.generate(call);
        if (is_mutated && !(input && inputs_.passes_validator(*input))) return;
        if (!input && inputs_.last_run().exceeded != Exceeded::Nothing) order_.stay_below(call.size);
        if (!input) return skip(inputs_.complaint());
        if (!seen_.insert(std::hash<std::string>{}(*input)).second) {
            ++repeats_in_a_row_;
            report_.repeats += !is_from_shape();
            return;
        }
        repeats_in_a_row_ = 0;
        // The runs get their whole limits, or a slow program could pass by running out the clock.
        search_.budget.overtime([&] { judge({*input}, call); });
    }

    // An input on which the reference crashes probably breaks a rule that the judge does not know, so it is skipped. A
    // brute force may refuse any large input, so that is skipped only if the submission ends in the same way.
    void judge(Sample sample, const GeneratorCall& call) {
        std::optional<CaseResult> passed;
        if (oracle_.can_answer() && call.size < too_large_for_reference_) {
            if (!is_large(call)) passed = pass_beside_reference(sample.input);
            const Oracle::Answer answer = oracle_.solve(sample.input);
            if (ended_by_crashing(answer.run) && !is_large(call)) return skip(oracle_.complaint());
            record_answer(call, answer);
            sample.expected = answer.text;
        }
        CaseResult result = passed ? *passed : search_.tested.screen(sample, search_.tested.limits());
        if (result.verdict == Verdict::JE)
            throw JudgeError(result.message + "\nThe input was:\n" + abridge(sample.input, 2000));
        if (result.verdict == Verdict::WA && !oracle_.vouches_for(sample.input)) return skip(oracle_.complaint());
        if (result.verdict != Verdict::AC && reference_fails_alike(sample, call, result))
            return skip(oracle_.complaint());
        record(sample, call, result.run);
        if (result.verdict == Verdict::AC && deserves_sanitizers(sample, call))
            find_undefined_behaviour(sample, result);
        has_tried_largest_ |= call.size >= order_.max_size();
        if (result.verdict == Verdict::AC) return;

        if (sample.expected && !oracle_.vouches_for(sample.input)) sample.expected.reset();
        report_.arguments = options_.generator.arguments(call);
        failure_ = {search_.failure.test, result, sample, call, startup_ms_};
        // Growth takes the call's size for n, but a shape's sizes are random, and may count the cells of a grid.
        const auto has_that_size = [&](const Tried& tried) { return tried.most == call.size; };
        if (is_from_shape() && (call.family != "largest" || std::ranges::none_of(report_.tried, has_that_size)))
            failure_->call.reset();
    }

    // Runs the submission while another core runs the reference, whose answer the oracle remembers. Gives the result
    // only if it is a quick pass, since anything else needs the answer first.
    std::optional<CaseResult> pass_beside_reference(const std::string& input) {
        constexpr double kQuickMs = 50;
        if (search_.jury.problem().checker || search_.jury.problem().interactor || !startup_ms_) return std::nullopt;
        TestedProgram& tested = search_.tested;
        std::future<Oracle::Answer> pending = std::async([&] { return oracle_.solve(input); });
        const double limit_ms = std::min<double>(kQuickMs + 2 * *startup_ms_, tested.limits().time_ms);
        const CaseResult result = tested.screen({input}, tested.limits_with_time(limit_ms));
        const std::optional<std::string> answer = pending.get().text;
        if (!answer || result.verdict != Verdict::AC) return std::nullopt;
        const Comparison how = search_.jury.problem().comparison_for(search_.failure.test);
        if (compare(how, memory_file(*answer), memory_file(tested.output()))) return std::nullopt;
        return result;
    }

    // Where the statement has a rule that was not understood, running out of time counts as failing alike too: on a
    // small input, or if the reference was stopped before it could have reached the submission's crash.
    bool reference_fails_alike(const Sample& sample, const GeneratorCall& call, const CaseResult& result) {
        const RunStatus other = oracle_.solve(sample.input).run;
        if (ended_by_crashing(other))
            return other.signal == result.run.signal && other.exit_code == result.run.exit_code;
        const bool may_be_invalid =
            is_from_shape() && !inputs_.has_validator() && !inputs_.shape_used().warnings.empty();
        return may_be_invalid && !other.ok() &&
               (!is_large(call) || (result.verdict == Verdict::RE && result.run.cpu_ms > other.cpu_ms / 2));
    }

    // A brute force is slow because of an input's size, or on a tiny one because of its values, which the family sets.
    void record_answer(const GeneratorCall& call, const Oracle::Answer& answer) {
        constexpr std::int64_t kTinySize = 8;
        least_reference_ms_ = std::min(least_reference_ms_, answer.run.cpu_ms);
        order_.record_cost(call, answer.text ? answer.run.cpu_ms - least_reference_ms_ : answer.run.wall_ms);
        if (answer.text) return;
        if (call.size <= kTinySize) {
            ++report_.small_unchecked;
            oracle_.shorten_limit();
        } else if (is_large(call) || call.size > report_.largest_size_checked) {
            too_large_for_reference_ = std::clamp(report_.largest_size_checked + 1, call.size / 2, call.size);
        }
    }

    void record(const Sample& sample, const GeneratorCall& call, const RunStatus& run) {
        if (run.ok()) startup_ms_ = std::min(startup_ms_.value_or(run.cpu_ms), run.cpu_ms);
        order_.record_cost(call, run.cpu_ms - startup_ms_.value_or(0));
        ++report_.inputs;
        report_.largest_bytes = std::max<std::int64_t>(report_.largest_bytes, std::ssize(sample.input));
        report_.largest_size = std::max(report_.largest_size, options_.generator.takes("{size}") ? call.size : 0);
        report_.checked += sample.expected.has_value();
        if (sample.expected) report_.largest_size_checked = std::max(report_.largest_size_checked, call.size);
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

    bool deserves_sanitizers(const Sample& sample, const GeneratorCall& call) const {
        return !sample.expected || is_large(call) || call.size >= order_.max_size() ||
               report_.inputs <= kFirstInputsSanitized || report_.inputs % kOneSanitizedIn == 0;
    }

    // Replaces `result` if the sanitizers report a fault. They also use more time, memory and stack, which is no fault.
    void find_undefined_behaviour(const Sample& sample, CaseResult& result) {
        if (search_.tested.program().sanitized || !sanitizers_.is_ready()) return;
        const CaseResult careful = sanitizers_.tested().run({sample.input});
        const std::optional<Fault> fault = read_sanitizer_report(careful.errors);
        if (careful.verdict != Verdict::RE || !fault || contains(careful.errors, "stack-overflow")) return;
        result = careful;
        result.message = "undefined behaviour: the program " + fault->cause;
    }

    Search& search_;
    Inputs& inputs_;
    Oracle& oracle_;
    const StressOptions& options_;
    StressReport& report_;
    Sanitizers sanitizers_;
    InputOrder order_;
    std::int64_t too_large_for_reference_ = INT64_MAX;
    double least_reference_ms_ = HUGE_VAL;
    std::optional<Mutator> mutator_;
    std::unordered_set<std::size_t> seen_;
    int repeats_in_a_row_ = 0;
    bool has_tried_largest_ = false;
    std::optional<double> startup_ms_;
    std::optional<Failure> failure_;
};

}  // namespace

StressReport stress(Jury& jury, const Submission& submission, const StressOptions& options) {
    const Build built = jury.build(submission, options.explain.grade.build);
    StressReport report{.verdict = built.program ? Verdict::AC : Verdict::CE, .compile_log = built.log};
    if (!built.program) return report;
    Options searching = options.explain;
    searching.seconds = options.seconds;
    const Case model{.name = "stress", .checking = checking_for_new_case(jury.problem())};
    Search search(jury, submission, searching, options.generator, {model});
    std::optional<BadReference> bad;
    search.budget.exclude([&] { search.budget.overtime([&] { bad = search.oracle.check_on_cases(); }); });
    if (bad) throw InputError(describe_bad_reference(*bad));
    if (!searching.needs_no_answers) report.reference = search.oracle.file_name();
    const std::optional<Failure> failure = StressSearch(search, options, report).run();
    if (!failure) return report;

    const CaseResult& result = failure->result;
    report.verdict = result.verdict;
    report.message = result.message;
    report.transcript = result.transcript;
    Explanation& explanation = report.explanation.emplace(
        options.explain.seconds > 0 ? explain_failure(jury, submission, options.explain, options.generator, *failure)
                                    : no_explanation(Explanation::Stop::TurnedOff));
    explanation.file = submission.name;
    if (jury.problem().generator.empty()) explanation.basis.shape = search.inputs.shape_used();
    if (result.verdict == Verdict::WA) explanation.basis.reference = report.reference;
    // The input that was found is the point of the search, so it is shown even if nothing more is known.
    const Example found{failure->sample.input, failure->sample.expected, search.tested.output(), result.verdict,
                        result.message};
    if (!explanation.example && !explanation.growth) explanation.example = found;
    save_example(explanation, explanation.example.value_or(found), model, jury.problem(), options.save);
    return report;
}

}  // namespace judge::explain
