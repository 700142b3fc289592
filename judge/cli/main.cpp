// Turns the table of subcommands into a command line, and errors into exit statuses.

#include <CLI/CLI.hpp>
#include <algorithm>
#include <csignal>
#include <iostream>

#include "cli/context.hpp"
#include "platform/sandbox/ulimits.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// The parser's own layout breaks no line, so a terminal would break a long one inside a word.
class WrappingFormatter : public CLI::Formatter {
public:
    std::string make_option(const CLI::Option* option, bool is_positional) const override {
        const std::string value = option->get_type_name();
        return row(make_option_name(option, is_positional) + (value.empty() ? "" : ' ' + value),
                   option->get_description());
    }
    std::string make_subcommand(const CLI::App* command) const override {
        return row(command->get_name(), command->get_description());
    }

private:
    std::string row(std::string name, const std::string& help) const {
        constexpr std::size_t kNameWidth = 22;
        name.resize(std::max(name.size() + 2, kNameWidth), ' ');
        return style_.hang("  " + name, help);
    }

    Style style_ = result_style();
};

void remember_for_repeating(const Option& option, const Texts& given, Context& context) {
    if (option.repeat == Option::Repeat::Never) return;
    Texts& words = option.repeat == Option::Repeat::Always ? context.words_always : context.words_to_run;
    if (given.empty()) words.push_back(option.name);
    for (const std::string& value : given) {
        if (value.starts_with('-') && option.name.starts_with("--")) {
            words.push_back(join({option.name, value}, "="));
        } else {
            words.insert(words.end(), {option.name, value});
        }
    }
}

void add_option(CLI::App& app, const Option& option, Context& context) {
    const auto store = [option, &context](const CLI::results_t& given) {
        option.store(given);
        remember_for_repeating(option, given, context);
        return true;
    };
    const bool positional = !option.name.starts_with('-');
    if (!positional && option.value.empty()) {
        app.add_flag_callback(
               option.name, [store] { store({}); }, option.help)
            ->group(option.heading);
        return;
    }
    CLI::Option* added =
        app.add_option(option.name, store, option.help)->type_name(option.value)->group(option.heading);
    added->required(option.count == Option::Count::Required);
    if (option.count != Option::Count::Repeated) return;
    added->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
    if (positional) added->expected(1, -1)->allow_extra_args();
}

int run_command_line(int argc, char** argv) {
    Context context;
    CLI::App app("Judges programs against test cases, and says why they fail.", "judge");
    app.set_version_flag("--version", std::string("judge ") + kVersion);
    app.require_subcommand(0, 1);
    app.footer("Exit status: 0 accepted or all well, 1 rejected, 2 bad usage or a bad file,\n3 the judge failed.");
    app.formatter(std::make_shared<WrappingFormatter>());
    for (const Option& option : context.options()) add_option(app, option, context);
    // Describing every command to the parser takes a millisecond, so a command that is named first is described alone.
    const bool named_first = argc > 1 && argv[1][0] != '-';
    std::map<std::string, std::unique_ptr<Subcommand>> commands;
    for (const CommandRow& row : named_first ? std::vector{find_command(argv[1])} : built_commands()) {
        CLI::App& parser =
            *app.add_subcommand(row.name, row.help)->group(kAudienceHeadings[static_cast<int>(row.audience)]);
        Subcommand& command = *(commands[row.name] = row.make());
        constexpr const char* kSharedHeading = "For every command";
        parser.set_help_flag();  // the inherited one would be listed before all else
        for (const Option& option : command.options() + under_heading(kSharedHeading, context.options()))
            add_option(parser, option, context);
        parser.set_help_flag("-h,--help", "Print this help")->group(kSharedHeading);
    }
    try {
        app.parse(argc, argv);
    } catch (const CLI::Success& request) {
        return app.exit(request);
    } catch (const CLI::ParseError& error) {
        const std::string command = app.get_subcommands().empty() ? "" : app.get_subcommands()[0]->get_name() + ' ';
        std::string cause = error.what();
        // The parser words a missing value as "--hint: 1 required N missing".
        if (contains(cause, ": 1 required ")) cause = cause.substr(0, cause.find(':')) + " needs a value";
        if (command == "submit " && dynamic_cast<const CLI::ExtrasError*>(&error) != nullptr && !contains(cause, " -"))
            throw InputError("submit takes one source file; to judge several, use `judge test`");
        throw InputError(cause + "; see `judge " + command + "--help`");
    }
    if (!app.get_subcommands().empty()) return commands.at(app.get_subcommands()[0]->get_name())->run(context);
    std::cerr << app.help();
    return kExitBadInput;
}

}  // namespace
}  // namespace judge

int main(int argc, char** argv) {
    std::signal(SIGCHLD, SIG_DFL);  // if it were ignored, children could not be waited for
    judge::lift_soft_ulimits();
    try {
        return judge::run_command_line(argc, argv);
    } catch (const judge::Interrupted&) {
        return 128 + SIGINT;
    } catch (const judge::InputError& error) {
        judge::print_notice(error.what());
        return judge::kExitBadInput;
    } catch (const std::exception& error) {
        judge::print_notice(error.what());
        for (const std::string& limit : judge::tight_ulimits({})) judge::print_notice("it ran under " + limit);
        return judge::kExitJudgeFailed;
    }
}
