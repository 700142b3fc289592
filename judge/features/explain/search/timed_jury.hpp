#pragma once

#include "core/grader/jury.hpp"
#include "features/explain/search/budget.hpp"
#include "features/explain/search/generator.hpp"

namespace judge::explain {

// Inputs, answers and outputs are held in memory, up to this size.
constexpr std::int64_t kMostBytesHeld = 64 * kMegabyte;

// The problem's generator, validator and reference, within a budget. Each function gives nothing where its program
// fails, and complaint() then says why. A program that does not compile throws JudgeError.
class TimedJury {
public:
    TimedJury(Jury& jury, Generator generator, Budget& budget);

    const Problem& problem() const { return jury_.problem(); }
    const Generator& generator() const { return generator_; }
    bool can_generate() const;
    bool can_edit() const;  // only a validator or a shape can tell whether an edited input is still fair
    bool has_validator() const;
    const Shape* shape() const;    // or null
    bool has_whole_shape() const;  // one that can make and check inputs by itself
    bool can_solve() const;

    // A valid input.
    std::optional<std::string> generate(const GeneratorCall& call);
    std::optional<std::string> generate_unchecked(const GeneratorCall& call);
    std::optional<std::string> generate_by_shape(const GeneratorCall& call);
    // The validator has the last word, and then the shape. True without either.
    bool is_valid(const std::string& input);
    std::optional<std::string> solve(const std::string& input);

    const std::string& complaint() const { return complaint_; }
    const RunStatus& last_run() const { return sandbox_.last_status(); }
    // How long each program may run.
    void set_patience(double ms) { patience_ms_ = ms; }
    // Solves with another build of the reference; or, given none, no longer solves at all.
    void replace_reference(std::optional<Program> program);

private:
    // Builds `program` off the clock, then makes `call` within the budget. Returns whether the program ended well.
    bool run(const Program& (Jury::*program)(), const std::function<void(const JuryLimits&)>& call);

    Jury& jury_;
    Generator generator_;
    Budget& budget_;
    Sandbox sandbox_;
    double patience_ms_ = 10'000;
    std::string complaint_;
    std::optional<Program> other_reference_;
    bool has_reference_ = true;
};

}  // namespace judge::explain
