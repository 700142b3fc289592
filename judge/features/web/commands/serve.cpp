#include "cli/context.hpp"
#include "features/web/serve/server.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/precompiled.hpp"

namespace judge {
namespace {

struct ServeCommand : Subcommand {
    Integer port;
    Integer queue;

    Options options() override {
        return {option("--port", "N", port, 0, 65535, "The port on 127.0.0.1; 0 picks a free one"),
                option("--queue", "N", queue, 0, 200, "How many submissions may wait for their turn (default 16)")};
    }

    int run(const Context& context) override;
};

int ServeCommand::run(const Context& context) {
    const std::string reason = "the practice page runs whatever code it is sent, so it needs the whole sandbox";
    if (context.no_sandbox) throw InputError("--no-sandbox: " + reason);
    const Texts gaps = probe_isolation().gaps;
    if (!gaps.empty()) throw InputError(reason + ": " + join(gaps, "; ") + " (see `judge doctor`)");

    const Kit kit = context.kit();
    for (const std::string& id : kit.ids()) {
        try {
            for (const std::string& warning : warnings_about(kit.load(id))) print_notice("warning: " + warning);
        } catch (const InputError& error) {
            print_notice(std::string("warning: ") + error.what());
        }
    }
    const Workbench workbench = context.workbench(Code::OtherPeoples);
    serve::Options how{.port = port};
    how.max_waiting = queue.value_or(how.max_waiting);
    how.on_listening = [&](const std::string& address) {
        print_result(address + "\n");
        print_notice("open that address in a browser; Ctrl-C stops the server");
        if (workbench.settings.default_language == "cpp") prepare_headers(workbench);
    };
    serve::run_server(workbench, kit, how);
}

}  // namespace

const CommandFactory kServeCommand = make_command<ServeCommand>;

}  // namespace judge
