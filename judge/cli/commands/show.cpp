#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>

#include "cli/context.hpp"
#include "features/essential/study/pages.hpp"
#include "features/terminal/terminal.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// Only one reference is shown, so that the output is a file that can be submitted.
std::string solution_page(const Problem& problem, const Text& file, const Text& language) {
    const Languages languages = load_settings().languages;
    const fs::path chosen = study::choose_reference(problem, languages, file, language).file;
    if (problem.references.size() > 1) {
        print_notice(fmt::format("this is {}; --file NAME shows any of {}", chosen.filename().string(),
                                 study::reference_names(problem)));
    }
    return printable(read_program(chosen, languages).text);
}

struct ShowCommand : Subcommand {
    ProblemRequest request{.answers = Answers::MayBeMissing};
    Integer hint;
    bool editorial = false;
    Text pitfall;
    bool solution = false;
    Text language;
    Text file;
    bool no_pager = false;
    bool on_terminal = isatty(STDOUT_FILENO) == 1;

    Options options() override {
        return {option("PROBLEM", request.name, "A problem's id or path, or `guide` for the guide to KMP"),
                option("--hint", "N", hint, 1, 1000, "Hint N, from 1"),
                option("--editorial", editorial, "The editorial"),
                option("--pitfall", "NAME", pitfall, "One known mistake, by the name of its file"),
                option("--solution", solution, "The first reference that solves every group"),
                option("--language", "ID", language, "With --solution: the reference in this language"),
                option("--file", "NAME", file, "The reference of this name"),
                option("--no-pager", no_pager, "On a terminal, print it all at once")};
    }

    std::string format(std::string_view markdown) const {
        if constexpr (kHasTerminal) {
            constexpr int kWidestText = 110;
            const int columns = result_style().columns;
            const int width = columns > 0 ? std::min(columns, kWidestText) : 80;
            if (on_terminal) return terminal::render_markdown(markdown, width, result_style());
        }
        return printable(markdown);
    }

    // Text that is longer than the screen goes through the pager.
    void print(const std::string& text) const {
        if constexpr (kHasTerminal) {
            if (!no_pager && terminal::page(text)) return;
        }
        print_result(text);
    }

    int run(const Context& context) override {
        if (const Kit kit = context.kits().front(); request.name == "guide" && !kit.has("guide")) {
            print(format(study::read_page(kit.root() / study::kGuidePath)));
            return kExitOk;
        }
        const Problem problem = context.problem(request);
        Texts pages;
        if (hint) pages.push_back(format(study::hint_of(problem, *hint)));
        if (editorial) pages.push_back(format(study::editorial_of(problem)));
        if (pitfall) pages.push_back(format(study::pitfall_of(problem, *pitfall)));
        if (solution || file) pages.push_back(solution_page(problem, file, language));
        if (pages.empty() && !problem.statement.empty()) pages.push_back(format(study::read_page(problem.statement)));
        print(pages.empty() ? study::page_without_statement(problem, result_style()) : join(pages, "\n"));
        return kExitOk;
    }
};

}  // namespace

const CommandFactory kShowCommand = make_command<ShowCommand>;

}  // namespace judge
