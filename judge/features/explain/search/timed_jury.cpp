#include "features/explain/search/timed_jury.hpp"

#include <fmt/core.h>

#include <algorithm>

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

std::optional<std::string> TimedJury::ask(const fs::path& source, Jury::Role role, const std::vector<std::string>& args,
                                       const std::string& input) {
    budget_.check();
    const Program* program = nullptr;
    budget_.exclude([&] { program = &jury_.program(source, role); });
    const Fd input_file = memory_file(input);
    output_.clear();
    Command command = jury_command(*program, args);
    command.input = input_file.get();
    command.output = output_.get();
    command.limits.output_bytes = kMostBytesHeld;
    command.limits.cpu_ms = std::clamp(budget_.left_ms(), 1.0, patience_ms_);
    command.limits.wall_ms = command.limits.cpu_ms + 100;

    const RunResult result = sandbox_.run(command);
    last_run_ = static_cast<const RunStatus&>(result);
    if (result.ok()) return output_.read();
    budget_.check();
    const std::vector<std::string> lines = split(trim(program->with_user_paths(result.errors)), '\n');
    complaint_ = fmt::format("{}: {}{}", join({source.filename().string(), join(args, " ")}, args.empty() ? "" : " "),
                             describe_ending(result), lines.empty() ? "" : ", with " + quote(lines.back(), 200));
    return std::nullopt;
}

std::optional<std::string> TimedJury::generate_unchecked(const GeneratorCall& call) {
    return ask(problem().generator, Jury::Role::Tool, generator_.arguments(call), "");
}

std::optional<std::string> TimedJury::generate(const GeneratorCall& call) {
    std::optional<std::string> input = generate_unchecked(call);
    if (input && !is_valid(*input)) return std::nullopt;
    return input;
}

bool TimedJury::is_valid(const std::string& input) {
    return !can_edit() || ask(problem().validator, Jury::Role::Tool, {}, input).has_value();
}

std::optional<std::string> TimedJury::solve(const std::string& input) {
    if (!can_solve()) return std::nullopt;
    return ask(problem().main_reference()->file, Jury::Role::Solution, {}, input);
}

}  // namespace judge::explain
