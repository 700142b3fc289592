#pragma once

#include "cli/context.hpp"
#include "features/study/track.hpp"

namespace judge {

struct ListCommand : Subcommand {
    bool json = false;

    Options options() override;
    int run(const Context& context) override;
    // The small judge keeps no history, so it knows of none.
    virtual study::ProgressById progress(const Kit& /*kit*/) const { return {}; }
};

}  // namespace judge
