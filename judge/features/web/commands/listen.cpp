#include <fmt/format.h>

#include "cli/context.hpp"
#include "features/web/listen/listener.hpp"
#include "features/web/listen/problem_folder.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/precompiled.hpp"

namespace judge {
namespace {

void print_folder(const listen::ProblemFolder& folder, const Settings& settings, const Language& language) {
    std::string text = fmt::format("{}: {} case{}\n", folder.title, folder.cases, folder.cases == 1 ? "" : "s");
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
    const auto announce = [](int bound) {
        print_text(fmt::format("Listening on http://127.0.0.1:{}/ for Competitive Companion. Ctrl-C stops.\n", bound));
    };
    const auto receive = [&](const std::string& body) {
        const listen::ProblemFolder made = listen::make_problem_folder(body, root, settings, language);
        print_folder(made, settings, language);
        if (language.id == "cpp") prepare_headers(workbench, read_text(made.source, kMaxSourceBytes));
    };
    const auto report_refusal = [](const std::string& reason) { print_notice("refused a request: " + reason); };
    listen::run_listener(port ? std::vector{static_cast<int>(*port)} : listen::companion_ports(),
                         {announce, receive, report_refusal});
}

}  // namespace

const CommandFactory kListenCommand = make_command<ListenCommand>;

}  // namespace judge
