#pragma once

#include "cli/context.hpp"

namespace judge {

// The commands that need the HTTP library. Loading it and its TLS library takes 4 ms, which every submission would
// pay. So the command line is linked twice: in libexec/judge-web `run` does the work, and in bin/judge it hands over.

struct ServeCommand : Subcommand {
    Integer port;
    Integer queue;

    Options options() override;
    int run(const Context& context) override;
};

struct ListenCommand : Subcommand {
    Text folder;
    Integer port;
    Text language_id;

    Options options() override;
    int run(const Context& context) override;
};

}  // namespace judge
