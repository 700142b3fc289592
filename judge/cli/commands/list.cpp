#include "cli/commands/list.hpp"

#include <nlohmann/json.hpp>

#include "cli/flag_groups.hpp"

namespace judge {

Options ListCommand::options() {
    return {json_option(json)};
}

int ListCommand::run(const Context& context) {
    const Kit kit = context.kit();
    const std::vector<Problem> track = kit.track();
    print_result(json ? dump_json(study::track_json(track, progress(kit)), 2) + '\n'
                      : study::format_track(track, progress(kit), result_style()));
    return kExitOk;
}

void add_list(Tables& tables) {
    tables.add<ListCommand>("list", "List the problems in track order");
}

}  // namespace judge
