#include "features/explain/search/oracle.hpp"

#include <algorithm>

#include "core/grader/jury_program.hpp"
#include "features/explain/search/known_shape.hpp"

namespace judge::explain {
namespace {

// Where no answer is needed, longer inputs are not shown to the reference: a brute force would use up the budget.
constexpr std::size_t kMostBytesChecked = 1000;
// The cases that a reference must reproduce: the shortest ones, up to this number and this total size.
constexpr std::size_t kMostCasesReproduced = 30;
constexpr std::int64_t kMostBytesReproduced = 2 * kMegabyte;
// How long the reference may take on the shortest case, and at least how long on any later input. A brute force needs
// more on most large inputs, and each of those costs the search this much.
constexpr double kFirstCaseLimitMs = 3000;
constexpr double kLeastReferenceLimitMs = 1000;
constexpr double kSanitizerSlowdown = 4;

}  // namespace

Oracle::Oracle(Jury& jury, Budget& budget, std::optional<OwnReference> own)
    : timed_(jury, budget),
      own_(std::move(own)),
      file_(problem().main_reference() != nullptr ? problem().main_reference()->file : problem().brute_force) {}

bool Oracle::can_answer() const {
    return needs_no_answers_ ||
           (has_reference() && !distrusted_ && !problem().interactor && problem().several_answers.empty());
}

std::string Oracle::file_name() const {
    return (own_ ? fs::path(own_->source.name) : file_).filename();
}

const Program& Oracle::program() {
    if (!own_) return timed_.jury.program(file_, Jury::Role::Solution);
    if (program_) return *program_;
    Build built = timed_.jury.build(own_->source, own_->build);
    if (!built.program) throw JudgeError(telling_line(built.log));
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

Oracle::Answer Oracle::run(const Program& program, const std::string& input, bool warm) {
    Answer answer;
    timed_.run([] {},
               [&](JuryLimits limits) {
                   if (program.sanitized)
                       limits.time_ms = std::min(*limits.time_ms * kSanitizerSlowdown, timed_.budget.left_ms());
                   answer.text = timed_.jury.run(timed_.sandbox, program, {}, memory_file(input), limits).read();
               },
               warm);
    answer.run = timed_.sandbox.last_status();
    return answer;
}

Oracle::Answer Oracle::solve(const std::string& input) {
    if (!can_answer()) return {};
    if (needs_no_answers_) return {""};
    if (const auto known = answers_.find(input); known != answers_.end()) return known->second;
    timed_.budget.exclude([&] { program(); });
    // A warm run gives only answers that vouches_for() will confirm.
    const bool warm = is_checked_ && !is_tested_by_author() && program().language.family == "python";
    Answer answer = run(program(), input, warm && input.size() <= kLongestWarmInput);
    if (bytes_remembered_ > kMostBytesHeld) {
        answers_.clear();
        bytes_remembered_ = 0;
    }
    bytes_remembered_ += static_cast<std::int64_t>(sizeof answer + input.size() + answer.text.value_or("").size());
    return answers_[input] = std::move(answer);
}

// A brute force may refuse a large case or be too slow for it, so only a wrong answer counts against it.
std::optional<BadReference> Oracle::reproduce(const std::vector<const Case*>& cases) {
    std::optional<BadReference> unproven;
    std::optional<double> slowest_ms;
    timed_.limit_ms = kFirstCaseLimitMs;
    for (const Case* test : cases) {
        const CaseFiles files = timed_.jury.open(timed_.sandbox, *test);
        if (files.input.size() > kMostBytesHeld) break;
        const Answer answer = solve(files.input.read());
        if (!answer.text && !unproven) unproven = {BadReference::Kind::NeverFinishes, file_name(), complaint()};
        if (answer.run.exceeded != Exceeded::Nothing) break;
        if (!answer.text) continue;
        slowest_ms = std::max(slowest_ms.value_or(0), answer.run.wall_ms);
        short_limit_ms_ = std::max(kLeastReferenceLimitMs / 5, 3 * *slowest_ms);
        timed_.limit_ms = std::max(kLeastReferenceLimitMs, short_limit_ms_);
        const Ruling ruling = timed_.jury.check(timed_.sandbox, *test, files, memory_file(*answer.text));
        if (ruling.verdict != Verdict::AC)
            return {
                {BadReference::Kind::Differs, file_name(), ruling.message, test->name, problem().checker.has_value()}};
    }
    return slowest_ms ? std::nullopt : unproven;
}

std::optional<BadReference> Oracle::check_on_cases(const Case* failed) {
    if (!can_answer() || needs_no_answers_) return std::nullopt;
    try {
        timed_.budget.exclude([&] { program(); });
    } catch (const JudgeError& error) {
        distrusted_ = true;
        return {{BadReference::Kind::DoesNotCompile, file_name(), error.what()}};
    }
    std::vector<const Case*> cases;
    std::int64_t bytes = 0;
    for (const Case* test : cases_by_size(problem())) {
        bytes += test->generator.empty() ? test->input.open().size() : kMostBytesReproduced + 1;
        if (!cases.empty() && (bytes > kMostBytesReproduced || cases.size() == kMostCasesReproduced)) break;
        if (test->has_answer) cases.push_back(test);
    }
    if (failed != nullptr) cases.push_back(failed);
    std::optional<BadReference> bad = reproduce(cases);
    is_checked_ = true;
    distrusted_ = bad.has_value();
    return bad;
}

// The author of a kit has tested the reference on all that the validator allows, so only other inputs need vetting.
bool Oracle::is_tested_by_author() const {
    return !own_ && !problem().origin.kit.empty() && !problem().validator.empty();
}

bool Oracle::needs_vetting(const std::string& input) const {
    if (!can_answer() || needs_no_answers_ || is_tested_by_author()) return false;
    return answers_.contains(input) || (problem().validator.empty() && input.size() <= kMostBytesChecked);
}

bool Oracle::runs_on(const std::string& input) {
    if (!needs_vetting(input)) return true;
    const Answer answer = solve(input);
    return answer.text || answer.run.exceeded != Exceeded::Nothing;
}

bool Oracle::vouches_for(const std::string& input) {
    if (!needs_vetting(input)) return true;
    const bool gave_answer = answers_.contains(input);
    const std::optional<Program>& sanitized = sanitized_program();
    const Answer second = run(sanitized ? *sanitized : program(), input, /*warm=*/false);
    if (second.run.exceeded != Exceeded::Nothing) return true;
    const std::optional<std::string> first = gave_answer ? solve(input).text : std::nullopt;
    // The sanitizers miss a read of unset memory, which shows only as another answer. A checker may allow several.
    const bool agrees = second.text && (!first || problem().checker ||
                                        !compare(problem().comparison, memory_file(*first), memory_file(*second.text)));
    if (second.text && !agrees) timed_.complaint = "the reference gives another answer in a second run";
    return agrees;
}

}  // namespace judge::explain
