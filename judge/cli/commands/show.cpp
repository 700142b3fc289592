#include <fmt/core.h>

#include "cli/context.hpp"
#include "features/study/editorial.hpp"
#include "features/study/pages.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

struct ShowCommand : Subcommand {
    ProblemRequest request{.answers = Answers::MayBeMissing};
    Integer hint;
    bool editorial = false;
    bool solution = false;
    Text language;
    Text file;

    Options options() override {
        return {option("PROBLEM", request.name, "A problem's id or path, or `guide` for the guide to KMP"),
                option("--hint", "N", hint, 1, 1000, "Hint N, from 1"),
                option("--editorial", editorial, "The editorial"),
                option("--solution", solution, "The first reference that solves every group"),
                option("--language", "ID", language, "With --solution: the reference in this language"),
                option("--file", "NAME", file, "The reference of this name")};
    }

    // Only one reference is shown, so that the output is a file that can be submitted.
    std::string solution_page(const Problem& problem) const {
        const Languages languages = load_settings().languages;
        const fs::path chosen = study::choose_reference(problem, languages, file, language).file;
        if (problem.references.size() > 1) {
            print_notice(fmt::format("this is {}; --file NAME shows any of {}", chosen.filename().string(),
                                     join(study::reference_names(problem), ", ")));
        }
        return printable(read_program(chosen, languages).text);
    }

    int run(const Context& context) override {
        const Style style = result_style();
        if (const Kit kit = context.kit(); request.name == "guide" && !kit.has("guide")) {
            print_result(study::format_markdown(study::read_page(kit.root() / study::kGuidePath), style));
            return kExitOk;
        }
        const Problem problem = context.problem(request);
        Texts pages;
        if (hint) pages.push_back(study::hint_page(problem, *hint, style));
        if (editorial) pages.push_back(study::editorial_page(problem, style));
        if (solution || file) pages.push_back(solution_page(problem));
        print_result(pages.empty() ? study::statement_page(problem, style) : join(pages, "\n"));
        return kExitOk;
    }
};

}  // namespace

void add_show(Tables& tables) {
    tables.add<ShowCommand>("show", "Print a problem's statement, a hint, its editorial or a reference");
}

}  // namespace judge
