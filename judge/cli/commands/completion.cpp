#include <algorithm>

#include "cli/context.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// The option or positional that the word after `words` fills, or null. A --root among them is stored.
const Option* option_at_cursor(const Options& options, const Texts& words) {
    const Option* next = nullptr;
    std::size_t positionals = 0;
    for (const std::string& word : words) {
        if (word == "=") continue;  // bash splits --root=DIR in three
        const std::size_t equals = word.find('=');
        const auto named = std::ranges::find(options, word.substr(0, equals), &Option::name);
        if (const Option* filled = std::exchange(next, nullptr)) {
            if (filled->name == "--root") filled->store({word});
        } else if (!word.starts_with('-')) {
            ++positionals;
        } else if (word.starts_with("--root=")) {
            named->store({word.substr(equals + 1)});
        } else if (named != options.end() && !named->value.empty() && equals == std::string::npos) {
            next = &*named;
        }
    }
    for (const Option& option : options) {
        if (next != nullptr || option.name.starts_with('-')) continue;
        if (positionals-- == 0 || option.count == Option::Count::Repeated) next = &option;
    }
    return next;
}

// `words` follow "judge"; the last is the one at the cursor.
Texts completions(Context context, const Texts& words) {
    Texts names;
    std::unique_ptr<Subcommand> command;
    for (const CommandRow& row : built_commands()) {
        if (words.size() == 1) names.push_back(row.name);
        if (row.name == words[0]) command = row.make();
    }
    if (words.size() == 1 || !command) return names;
    const Options options = command->options() + context.options();
    if (words.back().starts_with('-')) {
        for (const Option& option : options) names.push_back(option.name);
        names.emplace_back("--help");
    } else if (const Option* option = option_at_cursor(options, {words.begin() + 1, words.end() - 1})) {
        if (option->name == "PROBLEM" || option->value == "PROBLEM") return ids_of(context.kits());
        if (option->name == "SHELL") return {"bash", "fish", "zsh"};
        if (option->name == "ACTION" && words[0] == "cache") return {"clear", "show"};
        if (option->name != "--language") return names;
        const Settings settings = load_settings();
        for (const Language& language : settings.languages.all()) names.push_back(language.id);
    }
    return names;
}

struct CompletionCommand : Subcommand {
    std::string shell;
    Texts words;

    Options options() override {
        return {option("SHELL", shell, "bash, zsh or fish"),
                option("WORD", "", words,
                       "For those scripts: `completion words -- WORD...` lists what the last word may become")};
    }

    int run(const Context& context) override {
        if (shell == "words") {
            if (words.empty()) words.emplace_back();
            for (const std::string& candidate : completions(context, words)) {
                if (candidate.starts_with(words.back())) print_result(printable(candidate) + '\n');
            }
        } else if (shell == "bash" || shell == "zsh" || shell == "fish") {
            print_result(read_file(shipped_data() / "completion" / ("judge." + shell), kMegabyte));
        } else {
            throw InputError("completion takes bash, zsh or fish, not " + quote(shell));
        }
        return kExitOk;
    }
};

}  // namespace

const CommandFactory kCompletionCommand = make_command<CompletionCommand>;

}  // namespace judge
