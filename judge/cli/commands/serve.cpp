#include "cli/web/web.hpp"

namespace judge {

Subcommand serve_command() {
    return {"serve",
            "Serve the practice page to a browser on this machine",
            {{"--port", "N", "The port on 127.0.0.1; 0 picks a free one"},
             {"--queue", "N", "How many submissions may wait for their turn (default 16)"}},
            serve_main};
}

}  // namespace judge
