#include <fmt/format.h>

#include "cli/context.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// The zero-width \& keeps a leading dot or apostrophe from being read as a request.
std::string roff_text(std::string_view text) {
    std::string escaped = replace_all(replace_all(text, "\\", "\\e"), "-", "\\-");
    return "\\&" + replace_all(replace_all(escaped, "'", "\\(aq"), "`", "\\(ga");
}

std::string roff_options(const Options& options) {
    std::string text;
    for (const Option& option : options) {
        text += fmt::format(".TP\n\\f{}{}\\fR \\fI{}\\fR\n{}\n", option.name.starts_with('-') ? 'B' : 'I',
                            roff_text(option.name), roff_text(option.value), roff_text(option.help));
    }
    return text;
}

std::string roff_command(const std::string& command, const std::string& help, const Options& options) {
    std::string usage = "judge " + command;
    for (const Option& option : options) {
        if (option.name.starts_with('-')) continue;
        const std::string name = option.name + (option.count == Option::Count::Repeated ? "..." : "");
        usage += option.count == Option::Count::Required ? " " + name : " [" + name + "]";
    }
    return fmt::format(".SS {}\n{}.\n{}", roff_text(usage), roff_text(help), roff_options(options));
}

struct ManualCommand : Subcommand {
    int run(const Context& /*context*/) override {
        std::string commands;
        for (const CommandRow& row : built_commands())
            commands += roff_command(row.name, row.help, row.make()->options());
        std::string page = read_file(shipped_data() / "judge.1.in", kMegabyte);
        page = replace_all(page, "@VERSION@", kVersion);
        page = replace_all(page, "@OPTIONS@\n", roff_options(Context().options()));
        print_result(replace_all(page, "@COMMANDS@\n", commands));
        return kExitOk;
    }
};

}  // namespace

const CommandFactory kManualCommand = make_command<ManualCommand>;

}  // namespace judge
