#include "cli/explain/explain.hpp"

#include <cerrno>

#include "cli/commands/submit.hpp"
#include "platform/support/text.hpp"

namespace judge {

explain::Options explain_options(const Context& context, const ExplainFlags& flags, const Settings& settings,
                                 const std::string& problem) {
    return {.seconds = flags.off ? 0 : flags.seconds.value_or(settings.explain_seconds),
            .save_files = true,
            .command_name = shell_word(program_invocation_name),
            .problem_argument = problem,
            .kit_options = context.words_always,
            .run_options = context.words_to_run};
}

void join_explain(Tables& tables) {
    add_mistakes(tables);
    tables.steps.push_back([](const Context& context, const SubmitCommand& submit, const Settings& settings) {
        return explain::explaining(explain_options(context, submit.explaining, settings, submit.request.name),
                                   result_style());
    });
}

}  // namespace judge
