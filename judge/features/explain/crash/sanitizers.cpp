#include "features/explain/crash/sanitizers.hpp"

#include <fmt/core.h>

#include <set>
#include <utility>

#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// A program that differs by chance passes this many repeats too rarely to matter.
constexpr int kSteadyRuns = 5;

// By GCC's "FILE:20:9: warning: 'j' may be used uninitialized" or Clang's "variable 'j' is uninitialized".
std::optional<Fault> read_warnings(const std::string& log, const std::string& file) {
    std::optional<Fault> fault;
    std::set<std::string> names;
    for (const std::string& line : split(replace_all(replace_all(log, "\u2018", "'"), "\u2019", "'"), '\n')) {
        const std::vector<std::string> parts = split(line, '\'');
        if (!contains(line, "warning: ") || !contains(line, "uninitialized]") || parts.size() < 3) continue;
        const int number = first_line_in(parts[0], file);
        if (number == 0 || !names.insert(parts[1]).second) continue;
        if (!fault) fault = {number, fmt::format("uses the variable {} before it is set", parts[1])};
    }
    // The runs do not tell which of several it is.
    if (names.size() > 1) {
        return Fault{.cause = "uses a local variable before it is set; the compiler suspects " +
                              join({names.begin(), names.end()}, ", ")};
    }
    return fault;
}

// Whether each of two builds is steady on `sample`, and they differ.
bool behave_differently(TestedProgram& first, TestedProgram& second, const Sample& sample) {
    bool too_slow = false;  // filling a large array may itself take the time
    const auto behaviour = [&](TestedProgram& tested) {
        const CaseResult result = tested.run(sample);
        too_slow = too_slow || result.verdict == Verdict::TLE;
        return std::pair(result.run.ok(), result.run.ok() ? tested.output() : "");
    };
    const auto of_first = behaviour(first);
    const auto of_second = behaviour(second);
    for (int repeat = 0; repeat < kSteadyRuns && of_first != of_second && !too_slow; ++repeat) {
        if (behaviour(first) != of_first || behaviour(second) != of_second) return false;
    }
    return of_first != of_second && !too_slow;
}

// Builds a C or C++ submission so that its local variables start as zero, and as junk. Gives a fault if that matters on
// `sample`, with the variable and the line if the compiler warns of one. `warnings` are those of an earlier build.
std::optional<Fault> find_unset_local(Search& search, const Sample& sample, const std::string& warnings) {
    const auto build_with = [&](const std::string& start) {
        BuildOptions how = search.options.grade.build;
        how.flags = {"-Wuninitialized", "-ftrivial-auto-var-init=" + start};
        return search.build(search.submission, how);
    };
    const Build zeroed = build_with("zero");
    std::optional<Fault> warned = read_warnings(zeroed.log + warnings, search.submission.name);
    if (!zeroed.program) return std::nullopt;  // the flag came with GCC 12 and Clang 16
    TestedProgram with_zeros = search.test(*zeroed.program, search.tested.limits());
    bool cured = warned && sample.expected && search.tested.run(sample).verdict != Verdict::AC;
    for (int repeat = 0; repeat < kSteadyRuns && cured; ++repeat) cured = with_zeros.run(sample).verdict == Verdict::AC;
    if (cured) return warned;

    const Build junk = build_with("pattern");
    if (!junk.program) return std::nullopt;
    TestedProgram with_junk = search.test(*junk.program, search.tested.limits());
    if (!behave_differently(with_zeros, with_junk, sample)) return std::nullopt;
    return warned.value_or(Fault{.cause = "uses a local variable or array before it is set"});
}

// A sanitized `program`, set to report bare addresses, and to fill new heap memory with `fill`. Of two settings of one
// option, the later one applies.
Program for_inspection(Program program, int fill = 0xbe) {
    for (std::string& entry : program.env) {
        if (entry.starts_with("UBSAN_OPTIONS=")) entry += ":symbolize=0";
        if (entry.starts_with("ASAN_OPTIONS="))
            entry += fmt::format(":symbolize=0:malloc_fill_byte={}:max_malloc_fill_size={}", fill, 16 * kMegabyte);
    }
    return program;
}

}  // namespace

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
    if (fault->line == 0) fault->line = symbolizer_->line(tested_->sandbox(), result.errors);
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
