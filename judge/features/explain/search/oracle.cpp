#include "features/explain/search/oracle.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/grader/jury_program.hpp"
#include "features/explain/search/known_shape.hpp"

namespace judge::explain {
namespace {

// Where no answer is needed, longer inputs are not shown to the reference: a brute force would use up the budget.
constexpr std::size_t kMostBytesChecked = 1000;
// The least time that the reference gets for one input. Less would take a slow start for a slow algorithm.
constexpr double kLeastPatienceMs = 400;
constexpr double kSanitizerSlowdown = 4;

}  // namespace

Oracle::Oracle(Jury& jury, Budget& budget, std::optional<OwnReference> own)
    : timed_(jury, budget),
      own_(std::move(own)),
      file_(problem().main_reference() != nullptr ? problem().main_reference()->file : problem().brute_force) {}

bool Oracle::is_verified() const {
    const fs::path folder = file_.parent_path();
    return !own_ && !problem().origin.kit.empty() && !problem().validator.empty() &&
           folder.filename() == problem().id && folder.parent_path().filename() == "solutions";
}

const Program& Oracle::program() {
    if (!own_) return timed_.jury.program(file_, Jury::Role::Solution);
    if (program_) return *program_;
    Build built = timed_.jury.build(own_->source, own_->build);
    if (!built.program) throw JudgeError(own_->source.name + " does not compile: " + telling_line(built.log));
    return program_.emplace(std::move(*built.program));
}

// Only C and C++ have such a build.
const std::optional<Program>& Oracle::sanitized_program() {
    if (sanitized_) return sanitized_->program;
    sanitized_.emplace();
    timed_.budget.exclude([&] {
        if (!program().language.c_family) return;
        OwnReference reference =
            own_ ? *own_
                 : OwnReference{read_program(file_, timed_.jury.workbench().languages(), problem().header_root)};
        reference.build.sanitizers = true;
        sanitized_ = timed_.jury.build(reference.source, reference.build);
    });
    return sanitized_->program;
}

Oracle::Answer Oracle::run(const Program& program, const std::string& input) {
    Answer answer;
    timed_.run([] {},
               [&](JuryLimits limits) {
                   if (program.sanitized)
                       limits.time_ms = std::min(*limits.time_ms * kSanitizerSlowdown, timed_.budget.left_ms());
                   answer.text = timed_.jury.run(timed_.sandbox, program, {}, memory_file(input), limits).read();
               });
    answer.run = timed_.sandbox.last_status();
    return answer;
}

Oracle::Answer Oracle::solve(const std::string& input) {
    if (!can_answer()) return {};
    if (needs_no_answers_) return {""};
    if (const auto known = answers_.find(input); known != answers_.end()) return known->second;
    timed_.budget.exclude([&] { program(); });
    Answer answer = run(program(), input);
    if (bytes_remembered_ > kMostBytesHeld) {
        answers_.clear();
        bytes_remembered_ = 0;
    }
    bytes_remembered_ += static_cast<std::int64_t>(sizeof answer + input.size() + answer.text.value_or("").size());
    return answers_[input] = std::move(answer);
}

std::string Oracle::check_on_cases(const Case* first) {
    if (!can_answer() || needs_no_answers_ || is_verified()) return "";
    Budget& budget = timed_.budget;
    std::string trouble;
    int finished = 0;
    double slowest_ms = 0;
    const auto check = [&](const Case& test) {
        if (!test.has_answer || !trouble.empty()) return;
        const CaseFiles files = timed_.jury.open(timed_.sandbox, test);
        const Answer answer = files.input.size() > kMostBytesHeld ? Answer() : solve(files.input.read());
        if (!answer.text) return;
        ++finished;
        slowest_ms = std::max(slowest_ms, answer.run.wall_ms);
        const Ruling ruling = timed_.jury.check(timed_.sandbox, test, files, memory_file(*answer.text));
        if (ruling.verdict == Verdict::AC) return;
        trouble = fmt::format(
            "The reference {} was not used, as it differs from the answer of case {} ({}). It is wrong{}.",
            (own_ ? fs::path(own_->source.name) : file_).filename().string(), test.name, ruling.message,
            problem().checker ? "" : ", or the problem allows several answers and needs a checker (--checker FILE)");
    };
    try {
        budget.exclude([&] { program(); });
    } catch (const JudgeError& error) {
        trouble = fmt::format("The reference was not used: {}.", error.what());
    }
    const std::vector<const Case*> cases = cases_by_size(problem());
    // A runtime that is slow to start still gets its turn on the shortest case.
    if (!cases.empty()) budget.within(2 * share::kCheckReference, [&] { check(*cases[0]); });
    const std::string on_shortest = complaint();
    if (first != nullptr) budget.within(share::kReferenceOnFailure, [&] { check(*first); });
    budget.within(share::kCheckReference, [&] {
        for (std::size_t at = 1; at < cases.size() && cases[at]->generator.empty(); ++at) check(*cases[at]);
    });
    if (finished == 0 && !on_shortest.empty())
        trouble =
            fmt::format("The reference was not used, as it does not finish normally on any case: {}.", on_shortest);
    set_patience(std::max(kLeastPatienceMs, 3 * slowest_ms));
    distrusted_ = !trouble.empty();
    return trouble;
}

bool Oracle::vouches_for(const std::string& input) {
    if (!can_answer() || needs_no_answers_ || is_verified()) return true;
    const bool gave_answer = answers_.contains(input);
    if (!gave_answer && (!problem().validator.empty() || input.size() > kMostBytesChecked)) return true;

    const std::optional<Program>& sanitized = sanitized_program();
    const Answer second = sanitized ? run(*sanitized, input) : solve(input);
    if (second.run.exceeded != Exceeded::Nothing) return true;
    const std::optional<std::string> first = gave_answer ? solve(input).text : std::nullopt;
    // The sanitizers miss a read of unset memory, which shows only as another answer. A checker may allow several.
    const bool agrees = second.text && (!first || problem().checker ||
                                        !compare(problem().comparison, memory_file(*first), memory_file(*second.text)));
    if (second.text && !agrees) timed_.complaint = "the reference gives another answer when built with the sanitizers";
    met_undefined_behaviour_ = met_undefined_behaviour_ || (first && !agrees);
    return agrees;
}

}  // namespace judge::explain
