#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/grader/jury.hpp"

namespace judge::practice {

struct NewCase {
    std::string input;
    std::optional<std::string> answer;
    std::optional<Checking> checking;  // that of the case which it was made from
};

// The cases of a cases file, such as a saved counterexample. Throws InputError.
std::vector<NewCase> read_new_cases(const fs::path& file);

// Finds and checks the answers of cases that a user wants to keep. Each function throws InputError with the reason.
class CaseExaminer {
public:
    explicit CaseExaminer(Jury& jury) : jury_(jury), sandbox_(jury.workbench().confined) {}

    // The problem's validator, if it has one, must accept the input.
    void check_input(const std::string& input);
    // The problem's checker must accept `answer` against the reference's, if there is a reference: a wrong answer that
    // was kept would fail every right solution.
    void check_answer(const std::string& input, const std::string& answer,
                      const std::optional<Checking>& checking = {});

    std::string reference_answer(const std::string& input);
    std::string answer_from(const Submission& brute_force, const BuildOptions& options, const std::string& input);

private:
    Jury& jury_;
    Sandbox sandbox_;
};

}  // namespace judge::practice
