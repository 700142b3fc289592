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

std::string roff_options(const std::vector<Option>& options) {
    std::string text;
    for (const Option& option : options) {
        text += fmt::format(".TP\n\\f{}{}\\fR \\fI{}\\fR\n{}\n", option.name.starts_with('-') ? 'B' : 'I',
                            roff_text(option.name), roff_text(option.value), roff_text(option.help));
    }
    return text;
}

std::string roff_command(const Subcommand& command) {
    std::string usage = "judge " + command.name;
    for (const Option& option : command.options) {
        if (option.name.starts_with('-')) continue;
        const std::string name = option.name + (option.count == Option::Count::Repeated ? "..." : "");
        usage += option.count == Option::Count::Required ? " " + name : " [" + name + "]";
    }
    return fmt::format(".SS {}\n{}.\n{}", roff_text(usage), roff_text(command.help), roff_options(command.options));
}

int manual_main(const Arguments& /*arguments*/) {
    std::string commands;
    for (const Subcommand& command : subcommands()) commands += roff_command(command);
    std::string page = read_file(shipped_data() / "judge.1.in", kMegabyte);
    page = replace_all(page, "@VERSION@", JUDGE_VERSION);
    page = replace_all(page, "@OPTIONS@\n", roff_options(common_options()));
    print_result(replace_all(page, "@COMMANDS@\n", commands));
    return kExitOk;
}

}  // namespace

Subcommand manual_command() {
    return {"manual", "Print the man page; read it with: judge manual | man -l -", {}, manual_main};
}

}  // namespace judge
