#include "cli/web/web.hpp"

namespace judge {

Options ServeCommand::options() {
    return {option("--port", "N", port, 0, 65535, "The port on 127.0.0.1; 0 picks a free one"),
            option("--queue", "N", queue, 0, 200, "How many submissions may wait for their turn (default 16)")};
}

Options ListenCommand::options() {
    return {option("DIR", "", folder, "Where to make the folders (default: here)"),
            option("--port", "N", port, 0, 65535,
                   "The port (default: the first free one that the extension posts to; 0 picks any)"),
            option("--language", "ID", language_id,
                   "The language of the source files (default: the setting default_language)")};
}

const CommandFactory kServeCommand = make_command<ServeCommand>;
const CommandFactory kListenCommand = make_command<ListenCommand>;

}  // namespace judge
