#include "cli/commands/show.hpp"

#include <fmt/core.h>

#include "features/study/editorial.hpp"
#include "features/study/pages.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// Only one reference is shown, so that the output is a file that can be submitted.
std::string solution_page(const Problem& problem, const Text& file, const Text& language) {
    const Languages languages = load_settings().languages;
    const fs::path chosen = study::choose_reference(problem, languages, file, language).file;
    if (problem.references.size() > 1) {
        print_notice(fmt::format("this is {}; --file NAME shows any of {}", chosen.filename().string(),
                                 join(study::reference_names(problem), ", ")));
    }
    return printable(read_program(chosen, languages).text);
}

}  // namespace

Options ShowCommand::options() {
    return {option("PROBLEM", request.name, "A problem's id or path, or `guide` for the guide to KMP"),
            option("--hint", "N", hint, 1, 1000, "Hint N, from 1"),
            option("--editorial", editorial, "The editorial"),
            option("--solution", solution, "The first reference that solves every group"),
            option("--language", "ID", language, "With --solution: the reference in this language"),
            option("--file", "NAME", file, "The reference of this name")};
}

std::string ShowCommand::format(std::string_view markdown) const {
    return study::format_markdown(markdown, result_style());
}

int ShowCommand::run(const Context& context) {
    if (const Kit kit = context.kit(); request.name == "guide" && !kit.has("guide")) {
        print(format(study::read_page(kit.root() / study::kGuidePath)));
        return kExitOk;
    }
    const Problem problem = context.problem(request);
    Texts pages;
    if (hint) pages.push_back(format(study::hint_of(problem, *hint)));
    if (editorial) pages.push_back(format(study::editorial_of(problem)));
    if (solution || file) pages.push_back(solution_page(problem, file, language));
    if (pages.empty() && !problem.statement.empty()) pages.push_back(format(study::read_page(problem.statement)));
    print(pages.empty() ? study::page_without_statement(problem, result_style()) : join(pages, "\n"));
    return kExitOk;
}

void add_show(Tables& tables) {
    tables.add<ShowCommand>("show", ShowCommand::kHelp);
}

}  // namespace judge
