#include "features/explain/search/timed_jury.hpp"

#include <algorithm>

#include "core/grader/jury_program.hpp"
#include "features/explain/shape/repair.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {

TimedJury::TimedJury(Jury& jury, Generator generator, Budget& budget)
    : jury_(jury), generator_(std::move(generator)), budget_(budget), sandbox_(jury.workbench().confined) {}

const Shape* TimedJury::shape() const {
    return generator_.known && generator_.known->shape ? &*generator_.known->shape : nullptr;
}

bool TimedJury::has_whole_shape() const {
    return shape() != nullptr && !generator_.known->of_lines;
}

bool TimedJury::has_validator() const {
    return !problem().validator.empty() && !problem().interactor;
}

bool TimedJury::can_generate() const {
    return (!problem().generator.empty() && !problem().interactor) || has_whole_shape();
}

bool TimedJury::can_edit() const {
    return has_validator() || has_whole_shape();
}

bool TimedJury::can_solve() const {
    return has_reference_ && problem().main_reference() != nullptr && !problem().interactor;
}

void TimedJury::replace_reference(std::optional<Program> program) {
    has_reference_ = program.has_value();
    other_reference_ = std::move(program);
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
    if (problem().generator.empty() && has_whole_shape()) return generate_by_shape(call);
    std::optional<std::string> input = generate_unchecked(call);
    if (input && has_validator() && !is_valid(*input)) return std::nullopt;
    return input;
}

std::optional<std::string> TimedJury::generate_by_shape(const GeneratorCall& call) {
    budget_.check();
    std::optional<std::string> input = random_input(*shape(), call.family, call.size, call.seed);
    if (!input) complaint_ = "no input of size " + std::to_string(call.size) + " was found that has the shape";
    if (input && has_validator() && !is_valid(*input)) return std::nullopt;
    return input;
}

bool TimedJury::is_valid(const std::string& input) {
    budget_.check();
    if (!has_validator() && has_whole_shape()) {
        const std::optional<Misfit> misfit = find_misfit(*shape(), input);
        if (misfit) complaint_ = misfit->cause;
        return !misfit;
    }
    return !has_validator() || run(&Jury::validator, [&](const JuryLimits& limits) {
        const Jury::Validation validation = jury_.validate(sandbox_, memory_file(input), "", limits);
        if (!validation.valid)
            throw ProgramFailed(problem().validator.filename().string() + ": " + telling_line(validation.text));
    });
}

std::optional<std::string> TimedJury::solve(const std::string& input) {
    std::optional<std::string> answer;
    if (!can_solve()) return answer;
    run(&Jury::reference, [&](const JuryLimits& limits) {
        const Fd file = memory_file(input);
        answer = (other_reference_ ? jury_.run(sandbox_, *other_reference_, {}, file, limits)
                                   : jury_.solve(sandbox_, file, limits))
                     .read();
    });
    return answer;
}

}  // namespace judge::explain
