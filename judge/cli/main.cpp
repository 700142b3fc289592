// Turns the table of subcommands into a command line, and errors into exit statuses.

#include <CLI/CLI.hpp>
#include <csignal>

#include "cli/context.hpp"
#include "cli/precompile.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

void add_option(CLI::App& app, const Option& option, Arguments& arguments) {
    const bool positional = !option.name.starts_with('-');
    if (!positional && option.value.empty()) {
        app.add_flag_callback(
            option.name, [&arguments, name = option.name] { arguments.values[name]; }, option.help);
        return;
    }
    const auto store = [&arguments, name = option.name](const CLI::results_t& given) {
        arguments.values[name] = given;
        return true;
    };
    CLI::Option* added = app.add_option(option.name, store, option.help)->type_name(option.value);
    added->required(option.count == Option::Count::Required);
    if (option.count != Option::Count::Repeated) return;
    added->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
    if (positional) added->expected(1, -1)->allow_extra_args();
}

int run_command_line(int argc, char** argv) {
    if (argc == 2 && argv[1] == kPrecompileFlag) return precompile_main();
    const std::vector<Subcommand> table = subcommands();
    const std::vector<Option> shared = common_options();
    Arguments arguments;
    CLI::App app("Judges programs against test cases, and says why they fail.", "judge");
    app.set_version_flag("--version", "judge " JUDGE_VERSION);
    app.require_subcommand(0, 1);
    app.footer("Exit status: 0 accepted or all well, 1 rejected, 2 bad usage or a bad file, 3 the judge failed.");
    for (const Option& option : shared) add_option(app, option, arguments);
    std::vector<std::string> names;
    const bool named_first = argc > 1 && argv[1][0] != '-';
    for (const Subcommand& row : table) {
        names.push_back(row.name);
        if (named_first && row.name != argv[1]) continue;  // describing them all to the parser takes a millisecond
        CLI::App& command = *app.add_subcommand(row.name, row.help);
        for (const Option& option : row.options) add_option(command, option, arguments);
        for (const Option& option : shared) add_option(command, option, arguments);
    }
    if (named_first && std::count(names.begin(), names.end(), argv[1]) == 0) {
        const std::string hint = did_you_mean(argv[1], names);
        throw InputError("unknown command " + quote(argv[1]) + (hint.empty() ? "; see `judge --help`" : hint));
    }
    try {
        app.parse(argc, argv);
    } catch (const CLI::Success& request) {
        return app.exit(request);
    } catch (const CLI::ParseError& error) {
        const std::string command = app.get_subcommands().empty() ? "" : app.get_subcommands()[0]->get_name() + ' ';
        throw InputError(std::string(error.what()) + "; see `judge " + command + "--help`");
    }
    for (const Subcommand& row : table) {
        if (!app.get_subcommands().empty() && app.get_subcommands()[0]->get_name() == row.name)
            return row.run(arguments);
    }
    std::cerr << app.help();
    return kExitBadInput;
}

}  // namespace
}  // namespace judge

int main(int argc, char** argv) {
    std::signal(SIGCHLD, SIG_DFL);  // if it were ignored, children could not be waited for
    try {
        return judge::run_command_line(argc, argv);
    } catch (const judge::Interrupted&) {
        return 128 + SIGINT;
    } catch (const judge::InputError& error) {
        judge::print_notice(error.what());
        return judge::kExitBadInput;
    } catch (const std::exception& error) {
        judge::print_notice(error.what());
        return judge::kExitJudgeFailed;
    }
}
