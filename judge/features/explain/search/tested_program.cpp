#include "features/explain/search/tested_program.hpp"

#include <cmath>

#include "features/explain/search/timed_jury.hpp"

namespace judge::explain {

TestedProgram::TestedProgram(Jury& jury, Program program, const Limits& limits, const Case& model, Budget& budget,
                             int& runs)
    : program_(std::move(program)),
      limits_(limits),
      model_(model),
      budget_(budget),
      runs_(runs),
      runner_(jury, program_, limits) {
    program_.name = program_.source_file;
    runner_.keep_errors();
}

Limits TestedProgram::limits_with_time(double ms) const {
    Limits limits = limits_;
    limits.time_ms = static_cast<std::int64_t>(std::ceil(ms));
    limits.patience = kUsualPatience;
    return limits;
}

Limits TestedProgram::generous_limits(double ms) const {
    Limits limits = limits_with_time(ms);
    limits.memory_mb += std::min<std::int64_t>(2 * limits.memory_mb, 512);
    return limits;
}

CaseResult TestedProgram::run_as(const Program& program, const Sample& sample, Limits limits) {
    budget_.check();
    const double left_ms = std::max(budget_.left_ms(), 1.0);
    const bool cut_short = left_ms < static_cast<double>(limits.time_ms);
    if (cut_short) limits.time_ms = static_cast<std::int64_t>(left_ms);
    runner_.set_program(program);
    runner_.set_limits(limits);
    ++runs_;
    CaseResult result = runner_.run(model_, {memory_file(sample.input), memory_file(sample.expected.value_or(""))});
    if (cut_short && result.verdict == Verdict::TLE) throw OutOfTime();
    const bool checked = result.verdict == Verdict::WA || result.verdict == Verdict::JE;
    if (checked && !sample.expected && result.run.ok()) result.verdict = Verdict::AC;
    return result;
}

CaseResult TestedProgram::screen(const Sample& sample, const Limits& limits) {
    if (program_.language.family != "python" || sample.input.size() > kLongestWarmInput) return run(sample, limits);
    Program warm = program_;
    warm.warm = true;
    CaseResult result = run_as(warm, sample, limits);
    if (result.verdict == Verdict::AC) return result;
    return run(sample, limits);
}

std::string TestedProgram::output() const {
    return runner_.output().read(kMostBytesHeld);
}

}  // namespace judge::explain
