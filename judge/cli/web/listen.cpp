#include <fmt/format.h>
#include <poll.h>

#include "cli/context.hpp"
#include "cli/web/web.hpp"
#include "features/web/listen/listener.hpp"
#include "features/web/listen/problem_folder.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

void listen_print(const listen::ProblemFolder& folder, const Settings& settings, const Language& language) {
    std::string text = fmt::format("{}: {} case{}\n", folder.title, folder.cases, folder.cases == 1 ? "" : "s");
    for (const std::string& note : folder.notes) text += "  " + note + "\n";
    text += fmt::format("  judge {} {}", folder.cases > 0 ? "submit" : "run", shell_word(folder.source.string()));
    if (settings.languages.for_file(folder.source) != &language) text += " --language " + shell_word(language.id);
    print_result(printable(text) + "\n");
}

}  // namespace

int listen_main(const Arguments& arguments) {
    const Settings settings = load_settings(settings_file());
    const Language& language = settings.languages.by_id(arguments.text("--language", settings.default_language));
    listen::source_template(settings, language, "");  // a missing template is reported now, not in the contest
    const std::optional<std::int64_t> port = arguments.integer("--port", 0, 65535);
    const fs::path root = arguments.text("DIR", ".");
    std::error_code error;
    fs::create_directories(root, error);
    if (error) throw InputError(fmt::format("{}: cannot be made a folder: {}", root.string(), error.message()));

    const DeferInterrupts deferred;
    const Fd interrupts = interrupt_fd();
    const listen::Listener listener(
        port ? std::vector{static_cast<int>(*port)} : listen::companion_ports(),
        {.receive =
             [&](const std::string& body) {
                 listen_print(listen::make_problem_folder(body, root, settings, language), settings, language);
             },
         .report_refusal = [](const std::string& reason) { print_notice("refused a request: " + reason); }});
    print_result(
        fmt::format("Listening on http://127.0.0.1:{}/ for Competitive Companion. Ctrl-C stops.\n", listener.port()));
    for (pollfd waiting{interrupts.get(), POLLIN, 0};; poll(&waiting, 1, -1)) check_interrupt();
}

}  // namespace judge
