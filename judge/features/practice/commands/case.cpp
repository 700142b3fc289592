#include <fmt/core.h>
#include <unistd.h>

#include "cli/context.hpp"
#include "cli/flag_groups.hpp"
#include "features/essential/attempt/kept_cases.hpp"
#include "features/practice/new_case.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

struct CaseCommand : Subcommand {
    std::string action;
    std::string problem_name;
    Text input;
    Text answer;
    Text answer_file;
    Text brute;
    Text from;
    Text name;
    bool force = false;
    BuildFlags building;

    Options options() override {
        return Options{
                   option("ACTION", action, "add, list or remove"),
                   option("PROBLEM", problem_name,
                          "A problem's id or path, or a source file whose problem is found as by submit"),
                   option("INPUT", "", input, "add: the input's file (default: stdin). remove: the case's name"),
                   option("--answer", "TEXT", answer, "The answer (default: the reference computes it)"),
                   option("--answer-file", "FILE", answer_file, "A file that holds the answer"),
                   option("--reference", "FILE", brute, "A right program, however slow, that computes the answer"),
                   option("--brute", "FILE", brute, "The same as --reference"),
                   option("--language", "ID", building.language,
                          "The language of that program (default: by its extension)"),
                   option("--from", "CASES.json", from, "Keep the cases of this file, such as a saved counterexample"),
                   option("--name", "NAME", name, "The case's name (default: kept-1, kept-2, ...)"),
                   option("--force", force, "Keep it even if the validator or the reference objects")} +
               building.library_options();
    }

    void refuse_contradictions() const {
        const std::pair<bool, const char*> pairs[] = {
            {answer && answer_file, "--answer or --answer-file"},   {answer && brute, "--answer or --reference"},
            {answer_file && brute, "--answer-file or --reference"}, {from && answer, "--from or --answer"},
            {from && answer_file, "--from or --answer-file"},       {from && input, "--from or INPUT"}};
        for (const auto& [both, which] : pairs) {
            if (both) throw InputError(fmt::format("give {}, not both", which));
        }
    }

    Text given_answer() const {
        if (answer_file) return as_case_text(read_file(*answer_file, practice::kMaxKeptBytes));
        if (!answer) return std::nullopt;
        std::error_code not_a_path;
        if (answer->find_first_of("./") != std::string::npos && fs::is_regular_file(*answer, not_a_path)) {
            throw InputError("--answer takes the answer itself; for the file, give --answer-file " +
                             shell_word(*answer));
        }
        return as_case_text(*answer);
    }

    std::vector<practice::NewCase> given_cases() const {
        if (from) {
            std::vector<practice::NewCase> cases = practice::read_new_cases(cases_file_named(*from));
            if (cases.size() > 1 && name) throw InputError("--name names one case, and " + *from + " has several");
            return cases;
        }
        const Text expected = given_answer();
        const bool is_stdin = input.value_or("-") == "-";
        if (is_stdin && isatty(STDIN_FILENO) != 0) print_notice("type the input, then Ctrl-D");
        std::string bytes =
            is_stdin ? read_standard_input(practice::kMaxKeptBytes).read() : read_file(*input, practice::kMaxKeptBytes);
        if (bytes.empty() && !force) throw InputError("the input is empty; with --force it is kept all the same");
        return {{as_case_text(std::move(bytes)), expected}};
    }

    void check_unless_forced(const std::function<void()>& check, const char* advice) const {
        try {
            if (!force) check();
        } catch (const InputError& error) {
            throw InputError(fmt::format("{}\n{}", error.what(), advice));
        }
    }

    void add(const Workbench& workbench, const Problem& problem, const practice::KeptCases& kept) const {
        refuse_contradictions();
        const std::optional<Submission> brute_force =
            brute ? std::optional(building.read(*brute, workbench.languages())) : std::nullopt;
        Jury jury(workbench, problem);
        practice::CaseExaminer examiner(jury);
        // Every case is examined before any is kept.
        std::vector<practice::NewCase> cases = given_cases();
        for (practice::NewCase& each : cases) {
            check_unless_forced([&] { examiner.check_input(each.input); }, "With --force it is kept all the same.");
            if (brute_force)
                each.answer =
                    examiner.answer_from(*brute_force, building.build_options(workbench.settings), each.input);
            if (each.answer) {
                check_unless_forced([&] { examiner.check_answer(each.input, *each.answer, each.checking); },
                                    "Give no answer to take the reference's, or --force to keep this one.");
            }
            each.answer = decode_text(each.answer ? *each.answer : examiner.reference_answer(each.input));
        }
        for (const auto& [text, expected, checking] : cases) {
            const practice::KeptCases::Added added = kept.add(text, *expected, name.value_or(""));
            if (checking) kept.save_checking(added.name, *checking);
            print_text(printable(fmt::format("{} {}: input {}, answer {}\n", added.is_new ? "Kept" : "Already kept as",
                                             added.name, quote(text), quote(*expected))));
        }
        print_text(printable(fmt::format("Kept cases run first. They are in {}\n", kept.folder().string())));
    }

    static void list(const Problem& problem, const practice::KeptCases& kept) {
        const std::vector<Case> cases = kept.load();
        for (const Case& test : cases) {
            print_text(fmt::format("{}: input {}, answer {}\n", printable(test.name),
                                   quote(test.input.open().read(100)), quote(test.answer.open().read(100))));
        }
        print_notice(cases.empty() ? problem.id + " has no kept cases" : "they are in " + kept.folder().string());
    }

    int run(const Context& context) override {
        if (action != "add" && action != "list" && action != "remove") {
            throw InputError("case: the action is add, list or remove, not " + quote(action));
        }
        ProblemRequest request{.name = problem_name, .usage = {.command = "case " + action, .takes_file = false}};
        if (context.user_settings().languages.for_file(problem_name) != nullptr && !fs::is_directory(problem_name))
            request.source = std::exchange(request.name, "");
        const Workbench workbench = context.workbench(Code::Own, brute ? fs::path(*brute) : request.source);
        const DeferInterrupts deferred;
        const Problem problem = context.problem(request);
        const practice::KeptCases kept(problem);
        if (action == "add") add(workbench, problem, kept);
        if (action == "list") list(problem, kept);
        if (action == "remove") {
            if (!input) throw InputError("name the case to remove: judge case remove PROBLEM NAME");
            kept.remove(*input);
            print_text(printable(fmt::format("Removed {}\n", *input)));
        }
        return kExitOk;
    }
};

}  // namespace

const CommandFactory kCaseCommand = make_command<CaseCommand>;

}  // namespace judge
