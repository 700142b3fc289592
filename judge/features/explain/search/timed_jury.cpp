#include "features/explain/search/timed_jury.hpp"

#include <algorithm>

#include "core/grader/jury_program.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {

TimedJury::TimedJury(Jury& jury, Generator generator, Budget& budget)
    : jury_(jury), generator_(std::move(generator)), budget_(budget), sandbox_(jury.workbench().confined) {}

bool TimedJury::can_generate() const {
    return !problem().generator.empty() && !problem().interactor;
}

bool TimedJury::can_edit() const {
    return !problem().validator.empty() && !problem().interactor;
}

bool TimedJury::can_solve() const {
    return problem().main_reference() != nullptr && !problem().interactor;
}

bool TimedJury::run(const Program& (Jury::*program)(), const std::function<void(const JuryLimits&)>& call) {
    budget_.check();
    budget_.exclude([&] { (jury_.*program)(); });
    try {
        call({std::clamp(budget_.left_ms(), 1.0, patience_ms_), kMostBytesHeld});
        return true;
    } catch (const ProgramFailed& failure) {
        budget_.check();
        complaint_ = failure.what();
        return false;
    }
}

std::optional<std::string> TimedJury::generate_unchecked(const GeneratorCall& call) {
    const std::vector<std::string> args = generator_.arguments(call);
    std::optional<std::string> input;
    if (!run(&Jury::generator,
             [&](const JuryLimits& limits) { input = jury_.generate(sandbox_, args, limits).read(); })) {
        complaint_ += ", given " + join(args, " ");
    }
    return input;
}

std::optional<std::string> TimedJury::generate(const GeneratorCall& call) {
    std::optional<std::string> input = generate_unchecked(call);
    if (input && !is_valid(*input)) return std::nullopt;
    return input;
}

bool TimedJury::is_valid(const std::string& input) {
    return !can_edit() || run(&Jury::validator, [&](const JuryLimits& limits) {
        const Jury::Validation validation = jury_.validate(sandbox_, memory_file(input), "", limits);
        if (!validation.valid)
            throw ProgramFailed(problem().validator.filename().string() + ": " + telling_line(validation.text));
    });
}

std::optional<std::string> TimedJury::solve(const std::string& input) {
    std::optional<std::string> answer;
    if (!can_solve()) return answer;
    run(&Jury::reference,
        [&](const JuryLimits& limits) { answer = jury_.solve(sandbox_, memory_file(input), limits).read(); });
    return answer;
}

}  // namespace judge::explain
