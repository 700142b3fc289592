#include <fmt/format.h>
#include <poll.h>
#include <unistd.h>

#include <array>

#include "cli/flag_groups.hpp"
#include "cli/context.hpp"
#include "cli/find_problem.hpp"
#include "features/attempt/open_problem.hpp"
#include "features/practice/kept_cases.hpp"
#include "features/practice/new_case.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

struct CaseDraft {
    std::string input;
    std::optional<std::string> answer;
};

std::string case_read_stdin() {
    if (isatty(STDIN_FILENO) != 0) print_notice("type the input, then Ctrl-D");
    const Fd interrupts = interrupt_fd();
    std::string bytes;
    std::array<char, 65536> buffer{};
    while (static_cast<std::int64_t>(bytes.size()) <= practice::kMaxKeptBytes) {
        std::array<pollfd, 2> waiting{{{STDIN_FILENO, POLLIN, 0}, {interrupts.get(), POLLIN, 0}}};
        poll(waiting.data(), waiting.size(), -1);
        check_interrupt();
        const ssize_t count = read(STDIN_FILENO, buffer.data(), buffer.size());
        if (count == 0) return bytes;
        if (count > 0) bytes.append(buffer.data(), count);
        if (count < 0 && errno != EINTR && errno != EAGAIN) throw InputError(with_errno("standard input"));
    }
    throw InputError(fmt::format("standard input: longer than {} MB", practice::kMaxKeptBytes / kMegabyte));
}

std::optional<std::string> case_given_answer(const Arguments& arguments) {
    if (arguments.has("--answer-file")) {
        return practice::as_case_text(read_file(arguments.text("--answer-file"), practice::kMaxKeptBytes));
    }
    if (!arguments.has("--answer")) return std::nullopt;
    const std::string text = arguments.text("--answer");
    std::error_code not_a_path;
    if (text.find_first_of("./") != std::string::npos && fs::is_regular_file(text, not_a_path)) {
        throw InputError(
            fmt::format("--answer takes the answer itself; for the file, give --answer-file {}", shell_word(text)));
    }
    return practice::as_case_text(text);
}

std::vector<CaseDraft> case_drafts(const Arguments& arguments) {
    const std::string input = arguments.text("INPUT", "-");
    if (!arguments.has("--from")) {
        std::optional<std::string> answer = case_given_answer(arguments);
        std::string bytes = input == "-" ? case_read_stdin() : read_file(input, practice::kMaxKeptBytes);
        if (bytes.empty() && !arguments.has("--force"))
            throw InputError("the input is empty; with --force it is kept all the same");
        return {{practice::as_case_text(std::move(bytes)), std::move(answer)}};
    }
    const fs::path file = arguments.text("--from");
    Problem saved;
    read_cases(JsonValue::load(file), file, saved, Answers::MayBeMissing);
    if (saved.cases.size() > 1 && arguments.has("--name"))
        throw InputError("--name names one case, and " + file.string() + " has several");
    const auto text_of = [](const CaseData& data) {
        return data.file.empty() ? decode_text(data.text) : read_text(data.file, practice::kMaxKeptBytes);
    };
    std::vector<CaseDraft> drafts;
    for (const Case& test : saved.cases) {
        if (!test.generator.empty())
            throw InputError(
                fmt::format("{}: the case {} is generated, so it holds no input to keep", file.string(), test.name));
        drafts.push_back({text_of(test.input), test.has_answer ? std::optional(text_of(test.answer)) : std::nullopt});
    }
    return drafts;
}

// Refuses options that contradict each other.
void case_check_options(const Arguments& arguments) {
    const std::vector<std::pair<std::string, std::string>> conflicts = {
        {"--answer", "--answer-file"}, {"--answer", "--brute"},     {"--answer-file", "--brute"},
        {"--from", "--answer"},        {"--from", "--answer-file"}, {"--from", "INPUT"}};
    for (const auto& [one, other] : conflicts) {
        if (arguments.has(one) && arguments.has(other))
            throw InputError(fmt::format("give {} or {}, not both", one, other));
    }
}

void case_add(const Arguments& arguments, const Workbench& workbench, const Problem& problem,
              const practice::KeptCases& kept) {
    case_check_options(arguments);
    std::optional<Submission> brute_force;
    if (arguments.has("--brute"))
        brute_force = read_own_file(arguments.text("--brute"), arguments, workbench.languages());
    Jury jury(workbench, problem);
    practice::CaseExaminer examiner(jury);
    const bool checked = !arguments.has("--force");

    // Every case is examined before any is kept.
    std::vector<std::pair<std::string, std::string>> cases;
    for (auto& [input, answer] : case_drafts(arguments)) {
        if (checked) examiner.check_input(input);
        if (brute_force)
            answer = examiner.answer_from(*brute_force, build_options_from(arguments, workbench.settings), input);
        if (answer && checked) examiner.check_answer(input, *answer);
        cases.emplace_back(input, decode_text(answer ? *answer : examiner.reference_answer(input)));
    }
    for (const auto& [input, answer] : cases) {
        const auto [name, is_new] = kept.add(input, answer, arguments.text("--name"));
        print_result(printable(fmt::format("{} {}: input {}, answer {}\n", is_new ? "Kept" : "Already kept as", name,
                                           quote(input), quote(answer))));
    }
    print_result(printable(fmt::format("Kept cases run first. They are in {}\n", kept.folder().string())));
}

void case_list(const Problem& problem, const practice::KeptCases& kept) {
    const std::vector<Case> cases = kept.load();
    for (const Case& test : cases) {
        print_result(fmt::format("{}: input {}, answer {}\n", printable(test.name),
                                 quote(open_text(test.input.file).read(100)),
                                 quote(open_text(test.answer.file).read(100))));
    }
    print_notice(cases.empty() ? problem.id + " has no kept cases" : "they are in " + kept.folder().string());
}

int case_main(const Arguments& arguments) {
    const std::string action = arguments.text("ACTION");
    if (action != "add" && action != "list" && action != "remove") {
        throw InputError(fmt::format("case: the action is add, list or remove, not {}", quote(action)));
    }
    const Workbench workbench = open_workbench(arguments, Code::Own);
    std::string name = arguments.text("PROBLEM");
    if (workbench.languages().for_file(name) != nullptr && !fs::is_directory(name)) {
        name = announce_problem_for(name, arguments, workbench.languages());
    }
    const DeferInterrupts deferred;
    const Problem problem = open_problem(arguments, name);
    const practice::KeptCases kept(problem, name);
    if (action == "add") case_add(arguments, workbench, problem, kept);
    if (action == "list") case_list(problem, kept);
    if (action == "remove") {
        if (!arguments.has("INPUT")) throw InputError("name the case to remove: judge case remove PROBLEM NAME");
        kept.remove(arguments.text("INPUT"));
        print_result(printable(fmt::format("Removed {}\n", arguments.text("INPUT"))));
    }
    return kExitOk;
}

}  // namespace

Subcommand case_command() {
    std::vector<Option> options = {
        {"ACTION", "", "add, list or remove", Option::Count::Required},
        {"PROBLEM", "", "A problem's id or path, or a source file whose problem is found as by submit",
         Option::Count::Required},
        {"INPUT", "", "add: the input's file (default: stdin). remove: the case's name"},
        {"--answer", "TEXT", "The answer (default: the reference computes it)"},
        {"--answer-file", "FILE", "A file that holds the answer"},
        {"--brute", "FILE", "Your own program that computes the answer"},
        {"--language", "ID", "The language of that program (default: by its extension)"},
        {"--from", "CASES.json", "Keep the cases of this file, such as a saved counterexample"},
        {"--name", "NAME", "The case's name (default: kept-1, kept-2, ...)"},
        {"--force", "", "Keep it even if the validator or the reference objects"}};
    for (const Option& option : library_options()) options.push_back(option);
    return {"case", "Keep a case of your own, which runs first from then on", options, case_main};
}

}  // namespace judge
