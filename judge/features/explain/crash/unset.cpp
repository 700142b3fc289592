#include "features/explain/crash/unset.hpp"

#include <fmt/core.h>

#include <set>

#include "features/explain/crash/fault.hpp"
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

}  // namespace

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

}  // namespace judge::explain
