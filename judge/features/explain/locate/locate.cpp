#include "features/explain/locate/locate.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <mutex>

#include "features/explain/locate/batch.hpp"
#include "features/explain/locate/trial.hpp"
#include "platform/support/parallel.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr double kUsualLocateSeconds = 20;
// The number of edits grows with the source, and so does the cost of each.
constexpr std::size_t kMostSourceBytesToLocate = 32'000;
// An edit on the line of a crash or of undefined behaviour is that much likelier.
constexpr int kRanksGainedByFault = 1;
// Contest templates hold many functions that are never called. A name that occurs once may still be that of a method
// which the library calls, so such a function's edits are only put off.
constexpr int kRanksLostByUnusedFunction = 5;

void adjust_ranks(std::vector<Edit>& edits, const Outline& code, const std::optional<Fault>& fault) {
    std::map<std::string_view, int> mentions;
    for (int token = 0; token < code.size(); ++token) ++mentions[code[token]];
    for (const TokenSpan& body : code.bodies) {
        const std::string_view name = code[code.partner(body.first - 1) - 1];
        if (code[body.first - 1] != ")" || mentions[name] != 1 || name == "main" || code.bodies.size() == 1) continue;
        for (Edit& edit : edits) {
            if (edit.begin >= code.begin_of(body.first) && edit.end <= code.end_of(body.last))
                edit.rank += kRanksLostByUnusedFunction;
        }
    }
    for (Edit& edit : edits) edit.rank -= fault && fault->line == edit.line ? kRanksGainedByFault : 0;
}

class EditSearch {
public:
    EditSearch(Search& search, const Explanation& explanation)
        : search_(search),
          explanation_(explanation),
          language_(search.tested.program().language),
          code_(search.submission.text, language_),
          builder_(search.submission, code_, language_),
          budget_(search.options.locate_seconds - search.budget.spent_ms() / 1000),
          trial_(search, explanation) {}

    void run() {
        std::vector<Edit> edits = possible_edits(code_, language_, trial_.wrong_outputs());
        adjust_ranks(edits, code_, explanation_.fault);
        planned_ = edits.size();
        const std::vector<Batch> batches = builder_.plan(std::move(edits));
        is_complete_ = budget_.within(share::kAll, [&] {
            parallel_for(batches.size(), search_.options.grade.jobs,
                         [&](std::size_t index, int /*worker*/) { try_batch(batches[index]); });
        });
    }

    Location result() const {
        Location location{.cases = search_.jury.problem().cases.size(),
                          .generated_inputs = trial_.generated_inputs(),
                          .tried = tried_,
                          .is_complete = is_complete_};
        const std::string& source = search_.submission.text;
        std::vector<Edit> best;
        best.reserve(confirmed_.size());
        for (const auto& [line, edit] : confirmed_) best.push_back(edit);
        std::ranges::stable_sort(best, {}, &Edit::rank);
        for (const Edit& edit : best) {
            const auto line_in = [&](const std::string& text) { return split(text + "\n\n", '\n')[edit.line - 1]; };
            location.changes.push_back({edit.line, line_in(source), line_in(edit.apply_to(source))});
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
        const auto compile = [&](const Submission& source) {
            budget_.check();
            return search_.jury.build(source, quick);
        };
        CaseRunner runner(search_.jury, search_.tested.program(), search_.tested.limits());
        std::vector<const Trial::Probe*> order = trial_.screening_order();
        builder_.build(batch, compile, [&](const Edit& edit, const Program& program) {
            budget_.check();
            if (!begin_trying(edit) || !Trial::screen(runner, program, order)) return;
            Submission edited = search_.submission;
            edited.text = edit.apply_to(edited.text);
            if (trial_.confirm(edited, as_judged)) keep(edit);
        });
    }

    // Counts the edit and shows the progress. Returns false if one as likely is already known to work on its line.
    bool begin_trying(const Edit& edit) {
        constexpr std::size_t kEditsBetweenReports = 50;
        const std::lock_guard lock(mutex_);
        if (confirmed_.contains(edit.line) && confirmed_.at(edit.line).rank <= edit.rank) return false;
        if (++tried_ % kEditsBetweenReports == 0 && search_.options.on_progress) {
            search_.options.on_progress(
                explanation_, fmt::format("trying small changes: {} of {} (Ctrl-C ends it)", tried_, planned_));
        }
        return true;
    }

    void keep(const Edit& edit) {
        const std::lock_guard lock(mutex_);
        if (confirmed_.empty()) budget_.shorten(share::kOtherLines * 1000 * search_.options.locate_seconds);
        Edit& kept = confirmed_.try_emplace(edit.line, edit).first->second;
        if (edit.rank < kept.rank) kept = edit;
    }

    Search& search_;
    const Explanation& explanation_;
    const Language& language_;
    const Outline code_;
    const BatchBuilder builder_;
    Budget budget_;  // unlike that of the search for the reason, it counts compilation
    const Trial trial_;
    const TempDir scratch_;
    const Cache scratch_cache_{scratch_.path(), 256 * kMegabyte};
    std::size_t planned_ = 0;
    bool is_complete_ = false;

    std::mutex mutex_;
    std::size_t tried_ = 0;
    std::map<int, Edit> confirmed_;  // the likeliest for each line
};

}  // namespace

Options locating(Options options, Locate wish, std::optional<double> seconds) {
    options.locate = wish;
    options.locate_seconds =
        seconds.value_or(std::max(kUsualLocateSeconds, options.seconds / share::kReasonBeforeLocating));
    options.seconds = share::kReasonBeforeLocating * options.locate_seconds;
    return options;
}

void locate_line(Search& search, Explanation& explanation) {
    const Locate wish = search.options.locate;
    if (wish == Locate::Never || search.failure.report == nullptr) return;
    const bool is_too_long = search.submission.text.size() > kMostSourceBytesToLocate;
    if (wish == Locate::Offer) {
        explanation.offers_to_locate = !is_too_long && explanation.slip != "entry-point";
        return;
    }
    if (is_too_long) {
        explanation.notes.push_back(fmt::format("No line was looked for, as the source is longer than {} KB.",
                                                kMostSourceBytesToLocate / 1000));
        return;
    }
    EditSearch edits(search, explanation);
    try {
        edits.run();
    } catch (const Interrupted&) {
        // What has been confirmed stands. This is the last annotator, so nothing else needs to hear of the signal.
    }
    explanation.location = edits.result();
    explanation.location->shows_change = wish == Locate::ShowEdit;
}

}  // namespace judge::explain
