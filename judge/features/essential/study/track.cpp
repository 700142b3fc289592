#include "features/essential/study/track.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "platform/support/text.hpp"

namespace judge::study {
namespace {

constexpr std::size_t kScreenWidth = 80;
constexpr std::size_t kLeastTitleWidth = 20;

// The title, cut after a whole word if it is longer than `room`, so that its row does not wrap.
std::string shortened(const std::string& title, std::size_t room) {
    const std::size_t end = title.rfind(' ', room - 3);
    return title.size() <= room || end == std::string::npos ? title : title.substr(0, end) + "...";
}

std::string progress_mark(const Progress& progress, const Style& style) {
    if (progress.solved) return style.green("solved");
    if (progress.score > 0) return style.yellow("partly");
    return progress.attempts > 0 ? style.yellow("tried ") : "      ";
}

}  // namespace

Json summary_json(const Problem& problem) {
    return {{"id", problem.id},
            {"title", problem.title.empty() ? problem.id : problem.title},
            {"time_limit_ms", problem.limits.time_ms},
            {"memory_limit_mb", problem.limits.memory_mb},
            {"difficulty", problem.difficulty},
            {"main", problem.main},
            {"prerequisites", problem.prerequisites}};
}

Json track_json(const std::vector<Problem>& track, ProgressById progress) {
    Json rows = Json::array();
    for (const Problem& problem : track) {
        const Progress& made = progress[problem.id];
        rows.push_back(summary_json(problem));
        rows.back().update({{"solved", made.solved},
                            {"attempts", made.attempts},
                            {"score", made.score},
                            {"max_score", made.max_score}});
    }
    return rows;
}

std::string format_track(const std::vector<Problem>& track, ProgressById progress, const Style& style) {
    std::size_t width = std::string_view("Problem").size();
    const auto label = [](const Problem& problem) { return printable(problem.id) + (problem.main ? " *" : ""); };
    for (const Problem& problem : track) width = std::max(width, label(problem).size());
    const std::string heading = fmt::format("{:<{}} Status Level      Time  Memory  ", "Problem", width);
    const std::size_t room = kScreenWidth - std::min(heading.size(), kScreenWidth - kLeastTitleWidth);
    std::string text = style.dim(heading + "Title") + '\n';
    for (const Problem& problem : track) {
        text += fmt::format("{:<{}} {} {:<6} {:>5} ms {:>4} MB  {}\n", label(problem), width,
                            progress_mark(progress[problem.id], style), printable(problem.difficulty),
                            problem.limits.time_ms, problem.limits.memory_mb, shortened(one_line(problem.title), room));
    }
    if (std::ranges::any_of(track, &Problem::main)) text += style.dim("* marks the main problems.") + '\n';
    const auto is_solved = [&progress](const Problem& problem) { return progress[problem.id].solved; };
    const auto solved = std::ranges::count_if(track, is_solved);
    if (solved == 0) return text;
    const auto next = std::ranges::find_if_not(track, is_solved);
    return text + fmt::format("\n{} of {} solved{}\n", solved, track.size(),
                              next == track.end() ? "" : "; next: " + printable(next->id));
}

}  // namespace judge::study
