#include "features/web/listen/listen.hpp"

#include <fmt/format.h>

#include <mutex>

#include "cli/context.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/precompiled.hpp"

namespace judge {
namespace {

void print_folder(const listen::ProblemFolder& folder, const Settings& settings, const Language& language) {
    std::string text = fmt::format("{}: {}\n", folder.title, counted(folder.cases, "case"));
    for (const std::string& note : folder.notes) text += "  " + note + "\n";
    std::string command = (folder.cases > 0 ? "judge submit " : "judge run ") + shell_word(folder.source.string());
    if (settings.languages.for_file(folder.source) != &language) command += " --language " + shell_word(language.id);
    print_text(printable(text) + result_style().command("  ", printable(command)));
}

struct ListenCommand : Subcommand {
    Text folder;
    Integer port;
    Text language_id;

    Options options() override {
        return {option("DIR", "", folder, "Where to make the folders (default: here)"),
                option("--port", "N", port, 0, 65535,
                       "The port (default: the first free one that the extension posts to; 0 picks any)"),
                option("--language", "ID", language_id,
                       "The language of the source files (default: the setting default_language)")};
    }

    int run(const Context& context) override;
};

int ListenCommand::run(const Context& context) {
    const Workbench workbench = context.workbench(Code::Own);
    const Settings& settings = workbench.settings;
    const Language& language = settings.languages.by_id(language_id.value_or(settings.default_language));
    listen::source_template(settings, language, "");  // a missing template is reported now, not in the contest
    const fs::path root = folder.value_or(".");
    make_folders(root);
    const DeferInterrupts deferred;  // before any thread starts
    std::mutex mutex;
    const auto receive = [&](const httplib::Request& request, httplib::Response& response) {
        const std::scoped_lock lock(mutex);
        const listen::ProblemFolder made = listen::make_problem_folder(request.body, root, settings, language);
        print_folder(made, settings, language);
        if (language.id == "cpp") prepare_headers(workbench, read_text(made.source, kMaxSourceBytes));
        response.status = 200;
    };
    const auto refuse = [&](const Refusal& refusal, httplib::Response& response) {
        response.set_content(printable(refusal.what()) + "\n", "text/plain; charset=utf-8");
        const std::scoped_lock lock(mutex);
        print_notice(std::string("refused a request: ") + refusal.what());
    };
    // Competitive Companion posts to these without being configured. Those of the most used editors come last, so that
    // they can run beside the judge.
    const std::vector usual_ports = {10043, 10042, 6174, 4244, 1327, 10045, 27121};
    web::LoopbackServer server({.ports = port ? std::vector{static_cast<int>(*port)} : usual_ports,
                                .max_body_bytes = listen::kMaxRequestBytes,
                                .headers = {{"X-Content-Type-Options", "nosniff"}}});
    print_text(
        fmt::format("Listening on http://127.0.0.1:{}/ for Competitive Companion. Ctrl-C stops.\n", server.port()));
    server.run({listen::admit, receive, refuse});
}

}  // namespace

const CommandFactory kListenCommand = make_command<ListenCommand>;

}  // namespace judge
