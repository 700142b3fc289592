#include "features/stress/stress.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "features/essential/attempt/checker_choice.hpp"
#include "features/explain/crash/fault.hpp"
#include "features/explain/crash/sanitizers.hpp"
#include "features/explain/output/sentences.hpp"
#include "features/explain/shape/draft.hpp"
#include "features/stress/input_order.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// The search gives up if no input can be judged, and ends early once new inputs have become this rare.
constexpr int kMostSkippedAtStart = 150;
constexpr int kMostRepeatsPerInput = 200;
// A slower run would take seconds under the sanitizers, which is worth it only at the largest size.
constexpr double kMostMsBeforeSanitizers = 100;
// The sanitizers make a small run ten times as slow. So of the small inputs whose answer is checked, they see the first
// ones and then one in so many. That number is prime, so that every family gets its turn.
constexpr int kFirstInputsSanitized = 30;
constexpr int kOneSanitizedIn = 17;

// Judges one generated input after another, until one fails or the time ends.
class StressSearch {
public:
    StressSearch(Jury& jury, const Submission& submission, const Program& program, const StressOptions& options,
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
          order_(options.generator, options.seed) {
        inputs_.set_time_limit(kGeneratorLimitMs);
        if (options.explain.needs_no_answers) oracle_.do_without_answers();
    }

    // Throws InputError for a reference that does not reproduce the cases.
    std::optional<Failure> run() {
        std::optional<BadReference> bad;
        budget_.exclude([&] { budget_.overtime([&] { bad = oracle_.check_on_cases(); }); });
        if (bad) throw InputError(describe_bad_reference(*bad));
        if (oracle_.has_reference() && !options_.explain.needs_no_answers) report_.reference = oracle_.file_name();
        report_.out_of_time = !budget_.attempt([&] {
            while (!failure_ && has_more_inputs()) try_input(order_.next());
        });
        budget_.overtime([&] {
            // However slow the smaller inputs were, the largest is tried.
            if (!failure_ && report_.inputs > 0 && !has_tried_largest_) try_input(order_.next_largest());
            if (!failure_) check_recursion();
        });
        return failure_;
    }

    std::optional<ShapeUsed> shape_used() const {
        return is_from_shape() ? std::optional(inputs_.shape_used()) : std::nullopt;
    }

private:
    bool is_from_shape() const { return jury_.problem().generator.empty(); }

    bool has_more_inputs() const {
        if (report_.inputs == 0) return report_.skipped < kMostSkippedAtStart;
        return repeats_in_a_row_ / kMostRepeatsPerInput < report_.inputs;
    }

    void skip(const std::string& complaint) {
        if (report_.skipped++ == 0) report_.first_complaint = complaint;
    }

    void try_input(const GeneratorCall& call) {
        const std::optional<std::string> input = inputs_.generate(call);
        if (!input && inputs_.last_run().exceeded != Exceeded::Nothing) order_.stay_below(call.size);
        if (!input) return skip(inputs_.complaint());
        if (!seen_.insert(std::hash<std::string>{}(*input)).second) {
            ++repeats_in_a_row_;
            report_.repeats += !is_from_shape();
            return;
        }
        repeats_in_a_row_ = 0;
        // Once an input is made, its runs get their whole limits, or a slow program could pass by running out the
        // clock.
        budget_.overtime([&] { judge({*input}, call); });
    }

    // Returns false if the reference crashes on a small input. On a large one, a brute force may well refuse.
    bool add_answer(Sample& sample, const GeneratorCall& call) {
        if (!oracle_.can_answer()) return true;
        if (reach_.covers(call)) {
            const Oracle::Answer answer = oracle_.solve(sample.input);
            if (!answer.text && answer.run.exceeded == Exceeded::Nothing && !is_large(call)) return false;
            reach_.record(call, answer);
            sample.expected = answer.text;
        }
        report_.small_unchecked += !sample.expected && call.size <= kTinySize;
        return true;
    }

    static bool is_large(const GeneratorCall& call) { return call.size > kLargestSmallSize; }

    bool deserves_sanitizers(const Sample& sample, const GeneratorCall& call, const CaseResult& result) const {
        if (call.size >= order_.max_size() && !has_tried_largest_) return true;
        if (result.run.cpu_ms >= kMostMsBeforeSanitizers && call.size < order_.max_size()) return false;
        return !sample.expected || is_large(call) || report_.inputs <= kFirstInputsSanitized ||
               report_.inputs % kOneSanitizedIn == 0;
    }

    // An input on which the reference crashes too probably breaks a rule that the judge does not know. A brute force
    // may crash on any large input, so there the two must end in the same way.
    bool is_probably_invalid(const Sample& sample, const GeneratorCall& call, const CaseResult& result) {
        const Oracle::Answer answer = oracle_.solve(sample.input);
        if (answer.run.ok() || answer.run.exceeded != Exceeded::Nothing) return false;
        return !is_large(call) ||
               (answer.run.signal == result.run.signal && answer.run.exit_code == result.run.exit_code);
    }

    void judge(Sample sample, const GeneratorCall& call) {
        if (!add_answer(sample, call)) return skip(oracle_.complaint());
        CaseResult result = tested_.run(sample);
        if (result.verdict == Verdict::JE)
            throw JudgeError(result.message + "\nThe input was:\n" + abridge(sample.input, 2000));
        // A wrong answer counts only if the reference's answer can be trusted.
        if (result.verdict == Verdict::WA && !oracle_.vouches_for(sample.input)) {
            skip(oracle_.complaint());
            sample.expected.reset();
            result.verdict = Verdict::AC;
        }
        record(sample, call);
        if (result.run.ok()) startup_ms_ = std::min(startup_ms_.value_or(result.run.cpu_ms), result.run.cpu_ms);
        if (result.verdict == Verdict::AC && deserves_sanitizers(sample, call, result))
            look_for_undefined_behaviour(sample, result);
        has_tried_largest_ |= call.size >= order_.max_size();
        if (result.verdict == Verdict::AC) return;
        if (!sample.expected && is_probably_invalid(sample, call, result)) return skip(oracle_.complaint());
        if (result.verdict != Verdict::WA && sample.expected && !oracle_.vouches_for(sample.input))
            sample.expected.reset();

        report_.arguments = options_.generator.arguments(call);
        failure_ = {model_, result, sample, call, startup_ms_};
        // Growth takes the call's size for n, but a shape's sizes are random, and may count the cells of a grid.
        const auto has_that_size = [&](const Tried& tried) { return tried.most == call.size; };
        if (is_from_shape() && (call.family != "largest" || std::ranges::none_of(report_.tried, has_that_size)))
            failure_->call.reset();
    }

    void record(const Sample& sample, const GeneratorCall& call) {
        ++report_.inputs;
        report_.largest_bytes = std::max<std::int64_t>(report_.largest_bytes, std::ssize(sample.input));
        report_.largest_size = std::max(report_.largest_size, options_.generator.takes("{size}") ? call.size : 0);
        report_.checked += sample.expected.has_value();
        if (sample.expected) report_.largest_size_checked = std::max(report_.largest_size_checked, call.size);
        if (may_recurse_deeply() && call.size >= deepest_[call.family].first.size)
            deepest_[call.family] = {call, sample.input};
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

    bool may_recurse_deeply() const {
        return submission_.name.ends_with(".py") && !contains(submission_.text, "setrecursionlimit");
    }

    // The judge lets Python recurse without limit, but most sites do not. So the largest inputs that passed are tried
    // again with Python's own limit.
    void check_recursion() {
        if (!may_recurse_deeply()) return;
        Submission limited = submission_;
        limited.text = "import sys; sys.setrecursionlimit(1000)\n" + submission_.text;
        std::optional<TestedProgram> tested;
        build(tested, limited, options_.explain.grade.build);
        for (const char* family : {"path", "largest", "sorted", options_.generator.families[0].c_str()}) {
            if (!tested || !deepest_.contains(family)) continue;
            if (!contains(tested->run({deepest_[family].second}).errors, "RecursionError")) continue;
            report_.deep_recursion = deepest_[family].first;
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
    InputOrder order_;
    ReferenceReach reach_;
    std::unordered_set<std::size_t> seen_;
    int repeats_in_a_row_ = 0;
    bool has_tried_largest_ = false;
    std::map<std::string, std::pair<GeneratorCall, std::string>> deepest_;  // each family's largest input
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
    StressSearch search(jury, submission, *built.program, options, report);
    const std::optional<Failure> failure = search.run();
    if (!failure) return report;

    report.verdict = failure->result.verdict;
    report.message = failure->result.message;
    report.transcript = failure->result.transcript;
    Explanation explanation = options.explain.seconds > 0
                                  ? explain_failure(jury, submission, options.explain, options.generator, *failure)
                                  : no_explanation(Explanation::Stop::TurnedOff);
    explanation.file = submission.name;
    if (!explanation.basis.shape) explanation.basis.shape = search.shape_used();
    if (report.verdict == Verdict::WA) explanation.basis.reference = report.reference;
    // The input that was found is the point of the search, so it is shown even if nothing more is known.
    const bool is_interactive = jury.problem().interactor.has_value();
    if (!explanation.example && (is_interactive || !explanation.growth))
        explanation.found_input = {failure->sample.input, is_interactive};
    const Example found{.input = failure->sample.input, .expected = failure->sample.expected};
    const bool answered = explanation.example && (explanation.example->expected || !found.expected);
    save_example(explanation, answered ? *explanation.example : found, failure->test, jury.problem(), options.save);
    report.explanation = std::move(explanation);
    return report;
}

}  // namespace judge::explain
