#include <unistd.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "cli/commands/submit.hpp"
#include "features/history/commands/history.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// The first problem that is not yet solved, going on from `solved`.
std::string next_in_track(const Context& context, const Problem& solved) {
    const Kit kit(solved.origin.kit);
    std::vector<Problem> track = kit.track();
    const auto place = std::ranges::find(track, solved.id, &Problem::id);
    if (place == track.end() || track.size() == 1) return "";
    std::rotate(track.begin(), place, track.end());
    study::ProgressById progress;
    if constexpr (kHasHistory) progress = recorded_progress(kit);
    const auto next =
        std::find_if(track.begin() + 1, track.end(), [&](const auto& each) { return !progress[each.id].solved; });
    if (next == track.end()) return "Every problem of the track is solved.\n";
    return result_style().command("Next: " + one_line(next->title) + ": ",
                                  one_line("judge show " + shell_word(next->id) + context.root_words()));
}

}  // namespace

Step terminal_step(const Context& context, const SubmitCommand& submit) {
    if (submit.json || isatty(STDOUT_FILENO) != 1 || !submit.is_as_set() || !submit.runs_every_case()) return {};
    return [&context](const Attempt& attempt, Observer& observer) {
        const Problem& problem = attempt.jury.problem();
        if (attempt.report.verdict != Verdict::AC || problem.origin.kit.empty()) return;
        try {
            observer.found("next", {}, next_in_track(context, problem));
        } catch (const InputError& error) {
            observer.warned(error.what());
        }
    };
}

}  // namespace judge
