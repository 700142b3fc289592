#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "cli/context.hpp"
#include "features/history/history.hpp"
#include "core/report/style.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

using ProgressById = std::map<std::string, history::Progress>;

ProgressById list_progress(const Kit& kit) {
    try {
        return history::History().progress(history::origin_of(kit));
    } catch (const InputError& error) {
        print_notice(std::string("warning: the history cannot be read: ") + error.what());
        return {};
    }
}

Json list_json(const std::vector<Problem>& track, ProgressById progress) {
    Json rows = Json::array();
    for (const Problem& problem : track) {
        rows.push_back({{"id", problem.id},
                        {"title", problem.title},
                        {"time_limit_ms", problem.limits.time_ms},
                        {"memory_limit_mb", problem.limits.memory_mb},
                        {"difficulty", problem.difficulty},
                        {"prerequisites", problem.prerequisites},
                        {"solved", progress[problem.id].solved},
                        {"attempts", progress[problem.id].attempts}});
    }
    return rows;
}

std::string list_mark(const history::Progress& progress, const Style& style) {
    if (progress.solved) return style.green("solved");
    if (progress.score > 0) return style.yellow("partly");
    return progress.attempts > 0 ? style.yellow("tried ") : "      ";
}

std::string list_text(const std::vector<Problem>& track, ProgressById progress, const Style& style) {
    std::string text;
    for (const Problem& problem : track) {
        text +=
            fmt::format("{:<28} {} {:<7} {:>5} ms {:>4} MB  {}\n", printable(problem.id),
                        list_mark(progress[problem.id], style), printable(problem.difficulty), problem.limits.time_ms,
                        problem.limits.memory_mb, printable(replace_all(problem.title, "\n", " ")));
    }
    const auto is_solved = [&progress](const Problem& problem) { return progress[problem.id].solved; };
    const auto solved = std::ranges::count_if(track, is_solved);
    if (solved == 0) return text;
    const auto next = std::ranges::find_if_not(track, is_solved);
    return text + fmt::format("\n{} of {} solved{}\n", solved, track.size(),
                              next == track.end() ? "" : "; next: " + printable(next->id));
}

int list_main(const Arguments& arguments) {
    const Kit kit = open_kit(arguments);
    const std::vector<Problem> track = kit.outline();
    print_result(arguments.has("--json") ? dump_json(list_json(track, list_progress(kit)), 2) + '\n'
                                         : list_text(track, list_progress(kit), Style::for_fd(STDOUT_FILENO)));
    return kExitOk;
}

}  // namespace

Subcommand list_command() {
    return {"list", "List the problems in track order, and what is solved", {{"--json", "", "Print JSON"}}, list_main};
}

}  // namespace judge
