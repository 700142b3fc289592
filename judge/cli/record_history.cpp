#include "cli/record_history.hpp"

#include "cli/context.hpp"
#include "history/history.hpp"

namespace judge {

void record_history(const Arguments& arguments, const Problem& problem, const Submission& submission,
                    const Report& report) {
    if (arguments.has("--no-history")) return;
    try {
        history::Entry entry = history::make_entry(problem, submission, report);
        for (const char* option : {"--time-limit", "--memory-limit", "--checker"}) {
            if (arguments.has(option)) entry.complete = false;
        }
        history::History().record(entry);
    } catch (const std::runtime_error& error) {
        print_notice(std::string("warning: not recorded in the history: ") + error.what());
    }
}

}  // namespace judge
