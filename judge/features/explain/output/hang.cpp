#include "features/explain/output/hang.hpp"

#include <fmt/core.h>

#include "features/explain/output/growth.hpp"

namespace judge::explain {
namespace {

// In the order of Hang.
constexpr const char* kHangAdvice[] = {
    "It loops at the end of its input: it keeps reading when nothing is left.",
    "Look for a huge array, or for recursion or a loop that does not end.",
    "A slightly smaller input takes next to no time, which points to an endless loop.",
    "That is an endless loop, or work that grows with the numbers in the input.",
    "At this size that is an endless loop, or a great deal of work that is done whatever the input.",
    "At this size that points to an endless loop, not to a slow algorithm.",
};

std::string describe_symptom(Verdict verdict, const Limits& limits) {
    if (verdict == Verdict::OLE) return fmt::format("The program prints more than {} MB", limits.output_mb);
    if (verdict == Verdict::MLE) return fmt::format("The program wants more than {} MB", limits.memory_mb);
    return "The program is still running after " + describe_ms(static_cast<double>(limits.time_ms));
}

}  // namespace

Explanation hang_explanation(Hang hang, Example example, const Limits& limits) {
    return {.kind = Explanation::Kind::Hang,
            .summary = fmt::format("{} on this input of {} bytes.", describe_symptom(example.verdict, limits),
                                   example.input.size()),
            .notes = {kHangAdvice[static_cast<int>(hang)]},
            .example = std::move(example),
            .at_end_of_input = hang == Hang::ReadsAtEnd};
}

Explanation waiting_explanation(const RunStatus& run) {
    return {.summary = fmt::format("The program waits instead of computing: it used {} of CPU time in {}.",
                                   describe_ms(run.cpu_ms), describe_ms(run.wall_ms)),
            .notes = {"Look for a sleep, or for a thread or a lock that it waits for."}};
}

Fault stopped_at(int line, bool in_recursion) {
    return {line,
            in_recursion ? "was deep in recursion when it was stopped" : "was running when the program was stopped"};
}

}  // namespace judge::explain
