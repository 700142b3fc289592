#include "core/grader/jury.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/grader/harness.hpp"
#include "core/grader/jury_program.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/scripted.hpp"

namespace judge {

Submission Jury::as_built(const Submission& solution) const {
    Submission code = solution;
    withhold(code, {problem_.cases_file, problem_.origin.path});
    for (const Case& test : problem_.cases) withhold(code, {test.input.file, test.answer.file});
    return in_harness(problem_, workbench_.languages().by_id(solution.language), std::move(code));
}

SolutionBuild Jury::build(const Submission& solution, const BuildOptions& options) const {
    const Language& language = workbench_.languages().by_id(solution.language);
    std::int64_t bytes = std::ssize(solution.text);
    for (const auto& [name, text] : solution.companions) bytes += std::ssize(text);
    if (const std::int64_t limit = problem_.limits.code_kb; limit > 0 && bytes > limit * 1024) {
        const std::string log = fmt::format("{}: error: the source has {} bytes, and this problem allows {} KB\n",
                                            solution.name, bytes, limit);
        return {{.log = log}, first_compile_error(log, solution.name)};
    }
    SolutionBuild built{judge::build(workbench_, as_built(solution), options)};
    if (!built.program) built.error = analyse_failed_build(built.log, problem_, language, solution);
    return built;
}

Jury::Slot& Jury::slot(const std::string& name) {
    const std::lock_guard lock(mutex_);
    return slots_[name];
}

CaseFiles Jury::open(Sandbox& sandbox, const Case& test) {
    if (test.generator.empty()) return {test.input.open(), test.answer.open()};
    if (test.input.sha256.empty() || test.answer.sha256.empty()) return make(sandbox, test);
    const std::lock_guard lock(slot("case " + test.name).mutex);
    const std::optional<CacheEntry> input = workbench_.cache.find("data", test.input.sha256);
    const std::optional<CacheEntry> answer = workbench_.cache.find("data", test.answer.sha256);
    if (!input || !answer) return make(sandbox, test);
    return {open_file(input->path / "data"), open_file(answer->path / "data")};
}

CaseFiles Jury::make(Sandbox& sandbox, const Case& test) {
    CaseFiles files{generate(sandbox, test.generator), {}};
    keep_pinned(test, test.input.sha256, "input", files.input);
    files.answer = solve(sandbox, files.input);
    keep_pinned(test, test.answer.sha256, "answer", files.answer);
    return files;
}

void Jury::keep_pinned(const Case& test, const std::string& pin, const char* what, const Fd& file) const {
    if (pin.empty()) return;
    if (sha256(file) != pin) {
        throw JudgeError(
            fmt::format("{}: the {} of case {} does not match its pinned hash; after a deliberate change, "
                        "run `judge verify --update`",
                        problem_.cases_file.string(), what, test.name));
    }
    if (workbench_.cache.find("data", pin)) return;
    workbench_.cache.store("data", pin, [&](const fs::path& folder) { file.copy_to(folder / "data"); });
}

const Program& Jury::generator() {
    if (problem_.generator.empty()) throw JudgeError(problem_.id + " has no generator");
    return program(problem_.generator, Role::Tool);
}

const Program& Jury::validator() {
    if (problem_.validator.empty()) throw JudgeError(problem_.id + " has no validator");
    return program(problem_.validator, Role::Tool);
}

const Program& Jury::reference() {
    const Solution* main = problem_.main_reference();
    if (main == nullptr) throw JudgeError(problem_.id + " has no reference that solves every group");
    return program(main->file, Role::Solution);
}

Fd Jury::generate(Sandbox& sandbox, const std::vector<std::string>& args, const JuryLimits& limits) {
    const bool usual = args.size() == 3 && parse_integer(args[1]) && parse_integer(args[2]) &&
                       (args[0] == "random" || std::ranges::count(problem_.families, args[0]) > 0);
    if (!usual || problem_.generator_args.empty()) return run(sandbox, generator(), args, Fd(), limits);
    return run(sandbox, generator(), fill_generator_arguments(problem_.generator_args, args), Fd(), limits);
}

Fd Jury::solve(Sandbox& sandbox, const Fd& input, const JuryLimits& limits) {
    return run(sandbox, reference(), {}, input, limits);
}

Ruling Jury::check(Sandbox& sandbox, const Case& test, const CaseFiles& files, const Fd& output) {
    if (problem_.checker) {
        const JuryProgram& role = *problem_.checker;
        const Ruling ruling =
            run_checker(sandbox, problem_, role, program(role.source, Role::Tool), test, files, output);
        // After an interactor, which does the real checking, a checker may well accept anything.
        return problem_.interactor ? ruling : if_credible(ruling, sandbox, test, files);
    }
    const std::optional<Mismatch> mismatch = compare(problem_.comparison_for(test), files.answer, output);
    return mismatch ? Ruling{Verdict::WA, mismatch->message} : Ruling{};
}

const Program& Jury::program(const fs::path& source, Role role) {
    Slot& built = slot((role == Role::Tool ? "tool " : "solution ") + source.string());
    const std::lock_guard lock(built.mutex);
    if (!built.build && role == Role::Tool && is_scripted(source)) built.build = build_scripted(workbench_, source);
    if (!built.build) {
        try {
            const Submission code = read_program(source, workbench_.languages(), problem_.header_root);
            built.testlib = contains(code.text, "registerValidation");
            built.build = role == Role::Solution ? build(code) : judge::build(workbench_, code);
        } catch (const InputError& error) {
            throw JudgeError(error.what());
        }
    }
    if (!built.build->program)
        throw JudgeError(source.string() + " does not compile: " + telling_line(built.build->log));
    return *built.build->program;
}

Fd Jury::run(Sandbox& sandbox, const Program& program, const std::vector<std::string>& args, const Fd& input,
             const JuryLimits& limits) {
    Command command = jury_command(program, args, limits);
    const Fd source = input ? reopen_for_reading(input) : Fd();
    Fd output = temporary_file();
    command.input = source.get();
    command.output = output.get();
    if (input) command.named = problem_.files;  // a solution of the jury may use the files or the streams
    command.keep_stdin = true;
    const RunResult result = sandbox.run(command);
    if (!result.ok()) throw ProgramFailed(describe_failure(program, result));
    output.rewind();
    return output;
}

std::vector<std::string> fill_generator_arguments(std::vector<std::string> pattern,
                                                  const std::vector<std::string>& call) {
    for (std::string& word : pattern)
        word = replace_all(replace_all(replace_all(word, "{family}", call[0]), "{size}", call[1]), "{seed}", call[2]);
    return pattern;
}

Command jury_command(Program program, const std::vector<std::string>& args, const JuryLimits& limits) {
    program.warm = limits.warm;
    Command command = program.command(limits.memory_mb, args);
    command.limits.cpu_ms = limits.time_ms.value_or(10'000 * std::max(program.language.time_factor, 1.0));
    command.limits.wall_ms = limits.time_ms ? *limits.time_ms + 100 : 1.5 * command.limits.cpu_ms;
    command.limits.output_bytes = limits.output_bytes;
    if (program.language.id == kScriptLanguage) command.profile = Profile::Compiler;  // a script starts programs
    return command;
}

}  // namespace judge
