#include "cli/context.hpp"
#include "cli/precompile.hpp"
#include "cli/web/web.hpp"
#include "platform/sandbox/sandbox.hpp"
#include "features/web/serve/server.hpp"
#include "platform/support/text.hpp"

namespace judge {

namespace {

void serve_require_sandbox(const Arguments& arguments) {
    const std::string reason = "the practice page runs whatever code it is sent, so it needs the whole sandbox";
    if (arguments.has("--no-sandbox")) throw InputError("--no-sandbox: " + reason);
    const std::vector<std::string> gaps = probe_isolation().gaps;
    if (!gaps.empty()) throw InputError(reason + ": " + join(gaps, "; ") + " (see `judge doctor`)");
}

}  // namespace

int serve_main(const Arguments& arguments) {
    serve::Options options;
    options.port = arguments.integer("--port", 0, 65535);
    if (const auto queue = arguments.integer("--queue", 0, 200)) options.max_waiting = *queue;
    options.on_listening = [](const std::string& address) {
        print_result(address + "\n");
        print_notice("open that address in a browser; Ctrl-C stops the server");
    };
    serve_require_sandbox(arguments);
    const Kit kit = open_kit(arguments);
    kit.track();  // a bad manifest is reported here, not in the page
    const Workbench workbench = open_workbench(arguments, Code::OtherPeoples);
    options.after_job = [&workbench] { precompile_in_background(workbench); };
    serve::run_server(workbench, kit, options);
}

}  // namespace judge
