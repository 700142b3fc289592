#include <nlohmann/json.hpp>

#include "cli/context.hpp"
#include "cli/flag_groups.hpp"
#include "features/history/commands/history.hpp"

namespace judge {
namespace {

struct ListCommand : Subcommand {
    bool json = false;

    Options options() override { return {json_option(json)}; }

    int run(const Context& context) override {
        const Kit kit = context.kit();
        const std::vector<Problem> track = kit.track();
        study::ProgressById progress;
        if constexpr (kHasHistory) progress = recorded_progress(kit);
        print_result(json ? dump_json(study::track_json(track, progress), 2) + '\n'
                          : study::format_track(track, progress, result_style()));
        return kExitOk;
    }
};

}  // namespace

const CommandFactory kListCommand = make_command<ListCommand>;

}  // namespace judge
