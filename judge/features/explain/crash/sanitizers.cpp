#include "features/explain/crash/sanitizers.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "features/explain/crash/fault.hpp"
#include "features/explain/crash/unset.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// Of two settings of one option, the later one applies.
void add_options(std::vector<std::string>& env, const std::string& name, const std::string& options) {
    const auto entry = std::ranges::find_if(env, [&](const std::string& text) { return text.starts_with(name + '='); });
    if (entry == env.end()) {
        env.push_back(name + '=' + options);
    } else {
        *entry += ':' + options;
    }
}

}  // namespace

Program for_inspection(Program program, int fill) {
    add_options(program.env, "ASAN_OPTIONS",
                fmt::format("symbolize=0:handle_abort=1:handle_sigill=1:malloc_fill_byte={}:max_malloc_fill_size={}",
                            fill, 16 * kMegabyte));
    add_options(program.env, "UBSAN_OPTIONS", "symbolize=0:print_stacktrace=1");
    return program;
}

void Sanitizers::start() {
    const Language& language = search_.tested.program().language;
    if (std::exchange(started_, true) || !language.c_family || language.sanitizer_flags.empty()) return;
    BuildOptions how = search_.options.grade.build;
    how.sanitizers = true;
    build_ = std::async(search_.options.grade.jobs > 1 ? std::launch::async : std::launch::deferred,
                        [&search = search_, how]() -> Build { return search.jury.build(search.submission, how); });
}

bool Sanitizers::is_ready() {
    start();
    if (!build_.valid()) return tested_.has_value();
    std::optional<Program> program;
    search_.budget.exclude([&] {
        try {
            const Build built = build_.get();
            program = built.program;
            warnings_ = built.log;
        } catch (const JudgeError&) {
            program.reset();  // the rest of the explanation stands without them
        }
    });
    if (!program) return false;
    symbolizer_.emplace(*program);
    tested_.emplace(search_.jury, for_inspection(*program), search_.tested.limits().with_sanitizers(),
                    search_.failure.test, search_.budget, search_.runs);
    return true;
}

std::optional<Fault> Sanitizers::fault_on(const Sample& sample) {
    if (!is_ready()) return std::nullopt;
    const CaseResult result = tested_->run(sample);
    std::optional<Fault> fault = result.run.ok() ? std::nullopt : read_sanitizer_report(result.errors);
    if (!fault) return std::nullopt;

    fault->sanitizer = true;
    // UndefinedBehaviorSanitizer names the place itself, though that may be in a library's header.
    if (const std::size_t end = result.errors.find(": runtime error: "); end != std::string::npos) {
        const std::size_t start = result.errors.rfind('\n', end) + 1;
        fault->line = first_line_in(result.errors.substr(start, end - start), tested_->program().source_file);
    }
    if (fault->line > 0) return fault;
    const std::vector<int> lines = symbolizer_->lines(tested_->sandbox(), result.errors);
    if (!lines.empty()) fault->line = lines[0];
    return fault;
}

// A program reads unset memory if its behaviour changes with the byte that fills new memory, and is steady otherwise.
bool Sanitizers::reads_unset_memory(const Sample& sample) {
    TestedProgram zeroed = search_.test(for_inspection(tested_->program(), 0), tested_->limits());
    return behave_differently(zeroed, *tested_, sample);
}

// Confirming an uninitialised variable costs two extra builds, so it is done only after a warning, or if the two
// builds that exist behave differently.
bool Sanitizers::may_read_unset_local(const Sample& sample) {
    if (contains(warnings_, "uninitialized]")) return true;
    const auto behaviour = [&](TestedProgram& tested) {
        return tested.run(sample).run.ok() ? std::optional(tested.output()) : std::nullopt;
    };
    const std::optional<std::string> as_judged = behaviour(search_.tested);
    const std::optional<std::string> sanitized = behaviour(*tested_);
    return as_judged != (sanitized ? sanitized : behaviour(search_.tested));
}

std::optional<Fault> Sanitizers::inspect(const Sample& sample) {
    if (!is_ready()) return std::nullopt;
    std::optional<Fault> fault;
    search_.follow_up([&] {
        fault = fault_on(sample);
        if (!reads_unset_memory(sample)) return;
        if (!fault) {
            fault = {.cause = "reads allocated memory that it never set", .sanitizer = true};
        } else if (fault->kind != Fault::Kind::UnsetValue) {
            fault->cause += ", after reading allocated memory that was never set";
        }
        fault->kind = Fault::Kind::UnsetValue;
    });
    if (fault && fault->kind == Fault::Kind::UnsetValue) return fault;
    search_.follow_up([&] {
        const std::optional<Fault> unset =
            may_read_unset_local(sample) ? find_unset_local(search_, sample, warnings_) : std::nullopt;
        if (!unset) return;
        if (fault && fault->line != unset->line) {
            fault->cause += fmt::format(
                ", and {} {}", unset->line > 0 ? fmt::format("line {}", unset->line) : "the program", unset->cause);
        } else {
            fault = unset;
        }
        fault->kind = Fault::Kind::UnsetValue;
    });
    return fault;
}

Explanation Sanitizers::explain_unsteady(const Confirmation& confirmation) {
    const Example& example = confirmation.example;
    const Failure& failure = search_.failure;
    std::optional<Fault> fault = inspect({example.input, example.expected});
    // A program may pass the shrunk input by luck, so the failed case is looked at too.
    if (!fault && example.input != failure.sample.input) fault = inspect(failure.sample);
    Explanation explanation{.fault = fault, .disagreement = confirmation.disagreement};
    if (fault && fault->kind == Fault::Kind::UnsetValue) {
        const bool crashed = failure.result.verdict == Verdict::RE;
        explanation.kind = crashed ? Explanation::Kind::Crash : Explanation::Kind::Counterexample;
        explanation.example = failed_case(search_);
    }
    return explanation;
}

}  // namespace judge::explain
