#include <fmt/core.h>
#include <unistd.h>

#include "cli/context.hpp"
#include "features/attempt/open_problem.hpp"
#include "platform/toolchain/submission.hpp"
#include "features/study/editorial.hpp"
#include "core/report/text_report.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

constexpr std::int64_t kMaxPageBytes = 16 * kMegabyte;

// A problem that came without a statement still has limits and samples.
std::string statement_page(const Problem& problem, const Style& style) {
    if (!problem.statement.empty()) return format_markdown(read_text(problem.statement, kMaxPageBytes), style);
    std::string text = fmt::format("{}\n\nThere is no statement. Limits: {} ms, {} MB. Cases: {}.\n",
                                   style.bold(printable(problem.title)), problem.limits.time_ms,
                                   problem.limits.memory_mb, problem.cases.size());
    for (const Case& test : problem.cases) {
        if (!test.group.starts_with("sample") || !test.generator.empty()) continue;
        text += '\n' + printable(test.name) + '\n';
        for (const auto& [label, data] : {std::pair{"input", &test.input}, {"output", &test.answer}}) {
            text += format_data(label, data->file.empty() ? data->text : open_text(data->file).read(4096), style);
        }
    }
    return text;
}

std::string editorial_of(const Problem& problem) {
    if (problem.editorial.empty()) throw InputError(problem.id + " has no editorial, and so no hints");
    return read_text(problem.editorial, kMaxPageBytes);
}

std::string hint_page(const Problem& problem, const Arguments& arguments, const Style& style) {
    const std::vector<std::string> hints = split_editorial(editorial_of(problem)).hints;
    if (hints.empty()) throw InputError(problem.id + " has no hints");
    const std::int64_t number = *arguments.integer("--hint", 1, static_cast<std::int64_t>(hints.size()));
    return format_markdown(fmt::format("## Hint {} of {}\n\n{}", number, hints.size(), hints[number - 1]), style);
}

// One reference, so that the output is a file that can be submitted.
std::string solution_page(const Problem& problem, const Arguments& arguments) {
    const Languages languages = load_settings(settings_file()).languages;
    const Reference* chosen = nullptr;
    std::vector<std::string> names;
    for (const Reference& reference : problem.references) {
        names.push_back(reference.file.filename());
        const Language* language = languages.for_file(reference.file);
        if (arguments.has("--file") && names.back() != arguments.text("--file")) continue;
        if (arguments.has("--language") && language != &languages.by_id(arguments.text("--language"))) continue;
        if (chosen == nullptr || (!chosen->groups.empty() && reference.groups.empty())) chosen = &reference;
    }
    if (names.empty()) throw InputError(problem.id + " has no reference solution");
    if (chosen == nullptr) throw InputError("no such reference; " + problem.id + " has " + join(names, ", "));
    if (names.size() > 1) {
        print_notice(fmt::format("this is {}; --file NAME shows any of {}", chosen->file.filename().string(),
                                 join(names, ", ")));
    }
    return printable(read_program(chosen->file, languages).text);
}

int show_main(const Arguments& arguments) {
    const Style style = Style::for_fd(STDOUT_FILENO);
    if (const Kit kit = open_kit(arguments); arguments.text("PROBLEM") == "guide" && !kit.has("guide")) {
        print_result(format_markdown(read_text(kit.root() / "problems/common/guide.md", kMaxPageBytes), style));
        return kExitOk;
    }
    const Problem problem = open_problem(arguments, arguments.text("PROBLEM"), Answers::MayBeMissing);
    std::vector<std::string> pages;
    if (arguments.has("--hint")) pages.push_back(hint_page(problem, arguments, style));
    if (arguments.has("--editorial")) pages.push_back(format_markdown(editorial_of(problem), style));
    if (arguments.has("--solution") || arguments.has("--file")) pages.push_back(solution_page(problem, arguments));
    print_result(pages.empty() ? statement_page(problem, style) : join(pages, "\n"));
    return kExitOk;
}

}  // namespace

Subcommand show_command() {
    return {"show",
            "Print a problem's statement, a hint, its editorial or a reference",
            {{"PROBLEM", "", "A problem's id or path, or `guide` for the guide to KMP", Option::Count::Required},
             {"--hint", "N", "Hint N, from 1"},
             {"--editorial", "", "The editorial"},
             {"--solution", "", "The first reference that solves every group"},
             {"--language", "ID", "With --solution: the reference in this language"},
             {"--file", "NAME", "The reference of this name"}},
            show_main};
}

}  // namespace judge
