#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "cli/context.hpp"
#include "support/text.hpp"

namespace judge {
namespace {

int list_main(const Arguments& arguments) {
    Json rows = Json::array();
    std::string text;
    for (const Problem& problem : open_kit(arguments).track()) {
        rows.push_back({{"id", problem.id},
                        {"title", problem.title},
                        {"time_limit_ms", problem.limits.time_ms},
                        {"memory_limit_mb", problem.limits.memory_mb},
                        {"difficulty", problem.difficulty},
                        {"prerequisites", problem.prerequisites}});
        text += fmt::format("{:<28} {:<7} {:>5} ms {:>4} MB  {}\n", problem.id, problem.difficulty,
                            problem.limits.time_ms, problem.limits.memory_mb, replace_all(problem.title, "\n", " "));
    }
    print_result(arguments.has("--json") ? dump_json(rows, 2) + '\n' : printable(text));
    return kExitOk;
}

}  // namespace

Subcommand list_command() {
    return {"list", "List the problems in track order", {{"--json", "", "Print JSON"}}, list_main};
}

}  // namespace judge
