#include "cli/find_problem.hpp"

#include <fmt/format.h>

#include "cli/context.hpp"
#include "features/practice/find_problem.hpp"

namespace judge {

std::string announce_problem_for(const fs::path& source, const Arguments& arguments, const Languages& languages) {
    const practice::Choice choice = practice::find_problem(source, open_kit(arguments), languages);
    print_notice(fmt::format("for {}, chose {} ({})", source.string(), choice.chosen.problem, choice.chosen.reason));
    for (const practice::Candidate& other : choice.others) {
        print_notice(fmt::format("also possible: {} ({})", other.problem, other.reason));
    }
    return choice.chosen.problem;
}

}  // namespace judge
