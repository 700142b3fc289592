#include "features/explain/locate/locate.hpp"

#include <algorithm>
#include <mutex>

#include "features/explain/locate/batch.hpp"
#include "features/explain/locate/trial.hpp"
#include "features/explain/output/sentences.hpp"
#include "platform/support/parallel.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr double kUsualLocateSeconds = 20;
constexpr double kLocateBudgetsForOneReason = 4;
// After a success the search goes on for so many edits that are already built, since one on another line may work too.
// It does not if each run is slow.
constexpr int kEditsAfterSuccess = 60;
constexpr double kSlowEditedRunMs = 100;
constexpr std::size_t kMostLinesNamed = 3;

std::vector<WrongOutput> wrong_outputs(const Search& search, const Explanation& explanation) {
    std::vector<WrongOutput> outputs;
    const CaseResult& failed = search.failure.result;
    if (failed.output && failed.expected) outputs.push_back({*failed.output, *failed.expected});
    if (const std::optional<Example>& example = explanation.example; example && example->expected)
        outputs.push_back({example->output, *example->expected});
    return outputs;
}

class EditSearch {
public:
    EditSearch(Search& search, const Explanation& explanation, Budget& budget)
        : search_(search),
          explanation_(explanation),
          budget_(budget),
          language_(search.tested.program().language),
          code_(search.submission.text, language_),
          builder_(search.submission, code_, language_),
          trial_(search, explanation, budget) {}

    Location run() {
        std::vector<Edit> edits = possible_edits(code_, language_, wrong_outputs(search_, explanation_));
        // An edit on the line of a crash or of undefined behaviour is likelier.
        for (Edit& edit : edits) edit.rank -= explanation_.fault && explanation_.fault->line == edit.line ? 1 : 0;
        planned_ = edits.size();
        const std::vector<Batch> batches = builder_.plan(std::move(edits));
        Location location{.cases = search_.jury.problem().cases.size(), .generated_inputs = trial_.generated_inputs()};
        try {
            parallel_for(batches.size(), search_.options.grade.jobs,
                         [&](std::size_t index, int /*worker*/) { try_batch(batches[index]); });
        } catch (const OutOfTime&) {
            location.outcome = Location::Outcome::OutOfTime;
        } catch (const Interrupted&) {
            // This is the last annotator, so nothing else needs to hear of the signal.
            location.outcome = Location::Outcome::Interrupted;
        } catch (const FailureDoesNotRepeat&) {
            return {.outcome = Location::Outcome::NotRepeatable, .tried = tried_};
        }
        location.tried = tried_;
        const std::string& source = search_.submission.text;
        for (const Edit& edit : confirmed_) {
            const auto line_in = [&](const std::string& text) { return split(text + "\n\n", '\n')[edit.line - 1]; };
            location.changes.push_back({edit.line, line_in(source), line_in(edit.apply_to(source))});
            location.outcome = Location::Outcome::Found;
        }
        return location;
    }

private:
    void try_batch(const Batch& batch) {
        BuildOptions as_judged = search_.options.grade.build;
        as_judged.keep_in = &scratch_cache_;
        // Local variables start as junk, so that an edit cannot pass by luck with one that is never set. The linker
        // cannot say which edit calls a missing function, so that one is left to crash when it is run.
        BuildOptions quick = as_judged;
        quick.sanitizers = false;
        quick.flags = {"-O0", "-w", "-fno-diagnostics-show-caret", "-ftrivial-auto-var-init=pattern",
                       "-Wl,--unresolved-symbols=ignore-all"};
        const auto compile = [&](const Submission& source) -> std::optional<Build> {
            if (has_success_before(batch[0])) return std::nullopt;
            budget_.check();
            return search_.jury.build(source, quick);
        };
        int runs = 0;
        std::optional<TestedProgram> tested;
        builder_.build(batch, compile, [&](const Edit& edit, Program program) {
            if (!is_worth_trying(edit)) return;
            program.warm = true;
            if (!tested)
                tested.emplace(search_.jury, program, search_.tested.limits(), search_.failure.test, budget_, runs);
            tested->set_program(program);
            Submission edited = search_.submission;
            edited.text = edit.apply_to(edited.text);
            record(edit, trial_.screen(*tested) && trial_.confirm(edited, as_judged));
        });
    }

    bool has_success_before(const Edit& edit) {
        const std::lock_guard lock(mutex_);
        return !confirmed_.empty() && confirmed_[0].rank < edit.rank;
    }

    bool is_worth_trying(const Edit& edit) {
        const std::lock_guard lock(mutex_);
        if (confirmed_.empty() || edit.rank < confirmed_[0].rank) return true;
        return search_.failure.result.run.cpu_ms < kSlowEditedRunMs && confirmed_.size() < kMostLinesNamed &&
               edit.rank <= confirmed_[0].rank + kEditsAfterSuccess &&
               std::ranges::count(confirmed_, edit.line, &Edit::line) == 0;
    }

    void record(const Edit& edit, bool works) {
        constexpr std::size_t kEditsBetweenReports = 50;
        const std::lock_guard lock(mutex_);
        if (++tried_ % kEditsBetweenReports == 0 && search_.options.on_progress)
            search_.options.on_progress(explanation_, describe_edits_tried(tried_, planned_));
        if (!works) return;
        const auto on_its_line = std::ranges::find(confirmed_, edit.line, &Edit::line);
        if (on_its_line == confirmed_.end()) {
            confirmed_.push_back(edit);
        } else if (edit.rank < on_its_line->rank) {
            *on_its_line = edit;
        }
        std::ranges::sort(confirmed_, {}, &Edit::rank);
    }

    Search& search_;
    const Explanation& explanation_;
    Budget& budget_;
    const Language& language_;
    const Outline code_;
    const BatchBuilder builder_;
    Trial trial_;
    const TempDir scratch_;
    const Cache scratch_cache_{scratch_.path(), 256 * kMegabyte};
    std::size_t planned_ = 0;

    std::mutex mutex_;
    std::size_t tried_ = 0;
    std::vector<Edit> confirmed_;  // one for each line, the likeliest first
};

std::optional<Location::Outcome> reason_not_to_search(const Search& search, const Explanation& explanation) {
    if (search.submission.text.size() > kMostSourceBytesToLocate) return Location::Outcome::SourceTooLong;
    // Runs that differ because of a fault, such as a variable that is never set, may be cured by an edit.
    if (explanation.disagreement && !explanation.fault) return Location::Outcome::NotRepeatable;
    return std::nullopt;
}

// Whether the output has the answer's real numbers but for rounding.
bool lacks_only_a_tolerance(const WrongOutput& output) {
    const Comparison tolerant{.kind = Comparison::Kind::Float, .absolute = 1e-6, .relative = 1e-6};
    return contains(output.expected, ".") &&
           !compare(tolerant, memory_file(output.expected), memory_file(output.found));
}

// A number such as 1000000 may ask for a lot of work in few bytes.
bool has_large_number(const std::string& input) {
    return std::search_n(input.begin(), input.end(), 4, '0',
                         [](char letter, char) { return letter >= '0' && letter <= '9'; }) != input.end();
}

// One small edit does not make an algorithm faster, and a slip has been named together with its cure.
bool an_edit_may_help(const Search& search, const Explanation& explanation) {
    const Verdict verdict = search.failure.result.verdict;
    if (verdict == Verdict::TLE || verdict == Verdict::MLE)
        return explanation.kind == Explanation::Kind::Hang && !has_large_number(explanation.example->input);
    return !explanation.slip && std::ranges::none_of(wrong_outputs(search, explanation), lacks_only_a_tolerance);
}

}  // namespace

Options locating(Options options, Locate wish, std::optional<double> seconds) {
    options.locate = wish;
    options.locate_seconds =
        seconds.value_or(std::max(kUsualLocateSeconds, kLocateBudgetsForOneReason * options.seconds));
    options.seconds = options.locate_seconds / kLocateBudgetsForOneReason;
    return options;
}

void locate_line(Search& search, Explanation& explanation) {
    const Locate wish = search.options.locate;
    if (wish == Locate::Never || search.failure.report == nullptr) return;
    const std::optional<Location::Outcome> obstacle = reason_not_to_search(search, explanation);
    if (wish == Locate::Offer) {
        explanation.offers_to_locate = !obstacle && an_edit_may_help(search, explanation);
        return;
    }
    // Unlike the budget for the reason, this one counts compilation.
    Budget budget(search.options.locate_seconds - search.budget.spent_ms() / 1000);
    Location location = obstacle ? Location{.outcome = *obstacle} : EditSearch(search, explanation, budget).run();
    location.seconds = search.options.locate_seconds;
    location.shows_change = wish == Locate::ShowEdit;
    explanation.location = std::move(location);
}

}  // namespace judge::explain
