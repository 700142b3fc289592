#include "features/practice/new_case.hpp"

#include <fmt/format.h>

#include "core/problem/cases_file.hpp"
#include "features/essential/attempt/checker_choice.hpp"
#include "features/essential/attempt/kept_cases.hpp"
#include "platform/support/text.hpp"

namespace judge::practice {

std::vector<NewCase> read_new_cases(const fs::path& file) {
    const auto text_of = [](const CaseData& data) {
        return data.file.empty() ? decode_text(data.text) : read_text(data.file, kMaxKeptBytes);
    };
    const Problem saved = load_cases_file(JsonValue::load(file), file, Answers::MayBeMissing);
    std::vector<NewCase> cases;
    cases.reserve(saved.cases.size());
    for (const Case& test : saved.cases) {
        cases.push_back(
            {text_of(test.input), test.has_answer ? std::optional(text_of(test.answer)) : std::nullopt, test.checking});
    }
    return cases;
}

void CaseExaminer::check_input(const std::string& input) {
    if (jury_.problem().validator.empty()) return;
    const Jury::Validation validation = jury_.validate(sandbox_, memory_file(input));
    if (validation.valid) return;
    throw InputError(fmt::format("this is not a valid input of {}: {}", jury_.problem().id, trim(validation.text)));
}

void CaseExaminer::check_answer(const std::string& input, const std::string& answer,
                                const std::optional<Checking>& checking) {
    if (jury_.problem().main_reference() == nullptr || jury_.problem().interactor) return;
    CaseFiles files{.input = memory_file(input)};
    files.answer = jury_.solve(sandbox_, files.input);
    const Case test{.name = "new", .checking = checking_for_new_case(jury_.problem(), checking)};
    const Ruling ruling = jury_.check(sandbox_, test, files, memory_file(answer));
    if (ruling.verdict == Verdict::AC) return;
    if (ruling.verdict == Verdict::JE) throw JudgeError(ruling.message);
    throw InputError(
        fmt::format("the reference of {} disagrees with this answer: {}", jury_.problem().id, ruling.message));
}

std::string CaseExaminer::reference_answer(const std::string& input) {
    if (jury_.problem().interactor) return "";  // the interactor decides, from the input
    if (jury_.problem().main_reference() == nullptr) {
        throw InputError(
            jury_.problem().id +
            " has no reference to compute the answer; give --answer TEXT, --answer-file FILE or --reference FILE");
    }
    return jury_.solve(sandbox_, memory_file(input)).read();
}

std::string CaseExaminer::answer_from(const Submission& brute_force, const BuildOptions& options,
                                      const std::string& input) {
    const Build built = jury_.build(brute_force, options);
    if (!built.program) throw InputError(fmt::format("{}: does not compile:\n{}", brute_force.name, trim(built.log)));
    try {
        return jury_.run(sandbox_, *built.program, {}, memory_file(input)).read();
    } catch (const JudgeError& error) {
        throw InputError(error.what());  // the program is the user's, not the problem's
    }
}

}  // namespace judge::practice
