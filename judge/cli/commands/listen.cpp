#include "cli/web/web.hpp"

namespace judge {

Subcommand listen_command() {
    return {"listen",
            "Receive problems from the Competitive Companion browser extension",
            {{"DIR", "", "Where to make the folders (default: here)"},
             {"--port", "N", "The port (default: the first free one that the extension posts to; 0 picks any)"},
             {"--language", "ID", "The language of the source files (default: the setting default_language)"}},
            listen_main};
}

}  // namespace judge
