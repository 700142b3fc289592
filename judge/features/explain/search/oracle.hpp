#pragma once

#include <unordered_map>

#include "features/explain/result/explanation.hpp"
#include "features/explain/search/timed_jury.hpp"

namespace judge::explain {

// A right program that the user names in place of the problem's reference.
struct OwnReference {
    Submission source;
    BuildOptions build;
};

// Gives the expected answer for an input, remembers it, and decides whether the reference can be trusted.
//
// The reference is the user's own, else the problem's, else the problem's brute force. It must earn its trust twice: it
// must reproduce the answers of the cases (check_on_cases), and it must run cleanly on each input that is to be held
// against the submission (vouches_for).
class Oracle {
public:
    Oracle(Jury& jury, Budget& budget, std::optional<OwnReference> own = {});

    // Whether there is a reference, trusted or not.
    bool has_reference() const { return own_ || !file_.empty(); }
    std::string file_name() const;
    // False too where the statement allows several answers and there is no checker, since a difference proves nothing.
    bool can_answer() const;
    // For a checker or an interactor that reads no answer: every input then has the empty one.
    void do_without_answers() { needs_no_answers_ = true; }

    struct Answer {
        std::optional<std::string> text;  // absent if the reference failed; complaint() then says why
        RunStatus run;
    };
    Answer solve(const std::string& input);

    // Tries the reference on the shortest cases, and then on `failed`. A bad reference gives no more answers.
    std::optional<BadReference> check_on_cases(const Case* failed = nullptr);

    // False if the reference crashes on `input`, which then probably breaks a rule that the judge does not know.
    bool runs_on(const std::string& input);
    // The same, and false too if the reference has undefined behaviour on `input` or gives another answer in a second,
    // ordinary run, since its answer then proves
    // nothing.
    bool vouches_for(const std::string& input);

    // For a reference that has been too slow on a tiny input, and so will be on many more.
    void shorten_limit() { timed_.limit_ms = short_limit_ms_; }

    const std::string& complaint() const { return timed_.complaint; }

private:
    const Problem& problem() const { return timed_.jury.problem(); }
    bool needs_vetting(const std::string& input) const;
    std::optional<BadReference> reproduce(const std::vector<const Case*>& cases);
    const Program& program();
    const std::optional<Program>& sanitized_program();
    Answer run(const Program& program, const std::string& input, bool warm);
    bool is_tested_by_author() const;

    TimedJury timed_;
    std::optional<OwnReference> own_;
    fs::path file_;  // the problem's
    std::optional<Program> program_;
    std::optional<Build> sanitized_;
    std::unordered_map<std::string, Answer> answers_;
    std::int64_t bytes_remembered_ = 0;
    double short_limit_ms_ = 1000;
    bool is_checked_ = false;
    bool distrusted_ = false;
    bool needs_no_answers_ = false;
};

}  // namespace judge::explain
