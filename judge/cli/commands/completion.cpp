#include <fmt/format.h>

#include <algorithm>

#include "cli/context.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// What the words before the cursor amount to.
struct CompletionState {
    Arguments given;
    const Option* next = nullptr;  // the option or positional that the word at the cursor fills
};

CompletionState read_typed_words(const std::vector<Option>& options, const std::vector<std::string>& words) {
    CompletionState state;
    std::size_t positionals = 0;
    for (const std::string& word : words) {
        if (word == "=") continue;  // bash splits --root=DIR in three
        if (state.next != nullptr) {
            state.given.values[std::exchange(state.next, nullptr)->name] = {word};
        } else if (!word.starts_with('-')) {
            ++positionals;
        } else if (const auto option = std::ranges::find(options, word, &Option::name); option != options.end()) {
            if (!option->value.empty()) state.next = &*option;
        } else if (word.starts_with("--root=")) {
            state.given.values["--root"] = {word.substr(word.find('=') + 1)};
        }
    }
    for (const Option& option : options) {
        if (state.next != nullptr || option.name.starts_with('-')) continue;
        if (positionals-- == 0 || option.count == Option::Count::Repeated) state.next = &option;
    }
    return state;
}

std::vector<std::string> completion_values(const Option& option, const Arguments& given) {
    if (option.name == "PROBLEM" || option.value == "PROBLEM") return open_kit(given).ids();
    if (option.name == "SHELL") return {"bash", "fish", "zsh"};
    if (option.name == "ACTION" && given.text("COMMAND") == "cache") return {"clear", "show"};
    std::vector<std::string> ids;
    if (option.name == "--language") {
        const Settings settings = load_settings(settings_file());
        for (const Language& language : settings.languages.all()) ids.push_back(language.id);
    }
    return ids;
}

// `words` follow "judge"; the last is the one at the cursor.
std::vector<std::string> completion_candidates(const std::vector<std::string>& words) {
    std::vector<std::string> names;
    for (Subcommand& command : subcommands()) {
        if (words.size() == 1) names.push_back(command.name);
        if (words.size() == 1 || command.name != words.front()) continue;
        std::ranges::copy(common_options(), std::back_inserter(command.options));
        CompletionState state = read_typed_words(command.options, {words.begin() + 1, words.end() - 1});
        state.given.values["COMMAND"] = {command.name};
        if (!words.back().starts_with('-')) return state.next ? completion_values(*state.next, state.given) : names;
        for (const Option& option : command.options) names.push_back(option.name);
        names.emplace_back("--help");
    }
    return names;
}

int completion_main(const Arguments& arguments) {
    const std::string shell = arguments.text("SHELL");
    if (shell == "words") {
        std::vector<std::string> words = arguments.all("WORD");
        if (words.empty()) words.emplace_back();
        for (const std::string& candidate : completion_candidates(words)) {
            if (candidate.starts_with(words.back())) print_result(printable(candidate) + '\n');
        }
    } else if (shell == "bash" || shell == "zsh" || shell == "fish") {
        print_result(read_file(shipped_data() / "completion" / ("judge." + shell), kMegabyte));
    } else {
        throw InputError(fmt::format("completion takes bash, zsh or fish, not {}", quote(shell)));
    }
    return kExitOk;
}

}  // namespace

Subcommand completion_command() {
    return {"completion",
            "Print a shell's script for completing commands, options and problem ids",
            {{"SHELL", "", "bash, zsh or fish", Option::Count::Required},
             {"WORD", "", "For those scripts: `completion words -- WORD...` lists what the last word may become",
              Option::Count::Repeated}},
            completion_main};
}

}  // namespace judge
