#include "cli/record_history.hpp"

#include <algorithm>

#include "features/attempt/checker_choice.hpp"
#include "cli/context.hpp"
#include "features/history/history.hpp"

namespace judge {
namespace {

// Whether other cases, limits or checkers than the problem's own were asked for.
bool changes_the_problem(const Arguments& arguments) {
    std::vector<std::string> names = {"--cases", "--time-limit", "--memory-limit", "--debug"};
    for (const Option& option : checker_options()) names.push_back(option.name);
    return std::ranges::any_of(names, [&arguments](const std::string& name) { return arguments.has(name); });
}

}  // namespace

void record_history(const Arguments& arguments, const Problem& problem, const Submission& submission,
                    const Report& report) {
    if (arguments.has("--no-history")) return;
    try {
        history::Entry entry = history::make_entry(problem, submission, report);
        if (changes_the_problem(arguments)) entry.complete = false;
        history::History().record(entry);
    } catch (const std::runtime_error& error) {
        print_notice(std::string("warning: not recorded in the history: ") + error.what());
    }
}

}  // namespace judge
