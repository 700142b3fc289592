#include "features/terminal/terminal.hpp"

#include <unistd.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "cli/commands/list.hpp"
#include "cli/commands/show.hpp"
#include "cli/commands/submit.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// `show` that lays its pages out for a terminal, and pages those that are longer than the screen.
struct ShowOnTerminal : ShowCommand {
    static constexpr int kWidestText = 110;
    bool no_pager = false;
    bool on_terminal = isatty(STDOUT_FILENO) == 1;
    terminal::Screen screen = terminal::screen_of(STDOUT_FILENO);

    Options options() override {
        return ShowCommand::options() + Options{option("--no-pager", no_pager, "On a terminal, print it all at once")};
    }
    std::string format(std::string_view markdown) const override {
        if (!on_terminal) return ShowCommand::format(markdown);
        return terminal::render_markdown(markdown, std::min(screen.columns, kWidestText), result_style());
    }
    void print(const std::string& text) const override {
        const bool can_page =
            on_terminal && !no_pager && isatty(STDIN_FILENO) == 1 && environment_value("TERM") != "dumb";
        if (!can_page || std::ranges::count(text, '\n') < screen.rows || !terminal::page(text)) print_result(text);
    }
};

// The first problem that is not yet solved, going on from `solved`.
std::string next_in_track(const Context& context, const Problem& solved) {
    const Kit kit(solved.origin.kit);
    std::vector<Problem> track = kit.track();
    const auto place = std::ranges::find(track, solved.id, &Problem::id);
    if (place == track.end() || track.size() == 1) return "";
    std::rotate(track.begin(), place, track.end());
    // `list` knows what is solved in a build that keeps a history.
    const std::unique_ptr<Subcommand> list = context.tables.commands.at("list").make();
    study::ProgressById progress = dynamic_cast<ListCommand&>(*list).progress(kit);
    const auto next =
        std::find_if(track.begin() + 1, track.end(), [&](const auto& each) { return !progress[each.id].solved; });
    if (next == track.end()) return "Every problem of the track is solved.\n";
    return "Next: " + one_line(next->title + ": judge show " + shell_word(next->id) + context.root_words()) + '\n';
}

}  // namespace

void join_terminal(Tables& tables) {
    tables.add<ShowOnTerminal>("show", ShowCommand::kHelp);
    tables.steps.push_back(
        [](const Context& context, const SubmitCommand& submit, const Settings& /*settings*/) -> Step {
            if (submit.json || isatty(STDOUT_FILENO) != 1 || !submit.is_as_set() || !submit.runs_every_case())
                return {};
            return [&context](const Attempt& attempt, Observer& observer) {
                if (attempt.report.verdict != Verdict::AC) return;
                try {
                    observer.working("timing the reference");
                    observer.found("reference", {}, terminal::beside_the_reference(attempt));
                } catch (const std::runtime_error&) {
                    observer.found("reference", {}, "");  // the verdict stands without it, after Ctrl-C too
                }
                try {
                    const Problem& problem = attempt.jury.problem();
                    if (!problem.origin.kit.empty()) observer.found("next", {}, next_in_track(context, problem));
                } catch (const InputError& error) {
                    observer.warned(error.what());
                }
            };
        });
}

}  // namespace judge
