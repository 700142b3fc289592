#include "core/grader/grader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <thread>

#include "platform/support/interrupt.hpp"
#include "platform/support/parallel.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

using Selection = std::vector<const Case*>;

// Keeps the cases whose `field` is among `wanted`.
void narrow(Selection& cases, const std::vector<std::string>& wanted, std::string Case::*field, const char* what) {
    if (wanted.empty()) return;
    std::set<std::string> known;
    for (const Case* test : cases) known.insert(test->*field);
    for (const std::string& name : wanted) {
        if (known.contains(name)) continue;
        throw InputError(
            fmt::format("no {} is called {}{}", what, quote(name), did_you_mean(name, {known.begin(), known.end()})));
    }
    const std::set<std::string> names(wanted.begin(), wanted.end());
    std::erase_if(cases, [&](const Case* test) { return !names.contains(test->*field); });
}

Selection select_cases(const Problem& problem, const GradeOptions& options) {
    Selection cases;
    for (const Case& test : problem.cases) cases.push_back(&test);
    narrow(cases, options.groups, &Case::group, "group");
    narrow(cases, options.cases, &Case::name, "case");
    if (cases.empty()) throw InputError(problem.id + " has no cases");
    return cases;
}

// Builds the checker and generates cases while the submission compiles. A failure here is met again by its case.
Build build_and_prepare(Jury& jury, const Submission& submission, const Selection& cases, const GradeOptions& options,
                        std::jthread& helper) {
    const Problem& problem = jury.problem();
    if (problem.checker || problem.interactor || !problem.generator.empty()) {
        helper = std::jthread([&](const std::stop_token& compiled) {
            try {
                if (problem.checker) jury.program(problem.checker->source, Jury::Role::Tool);
                if (problem.interactor) jury.program(problem.interactor->source, Jury::Role::Tool);
                std::optional<Sandbox> sandbox;
                for (const Case* test : cases) {
                    if (compiled.stop_requested() || test->generator.empty()) continue;
                    if (!sandbox) sandbox.emplace(jury.workbench().confined);
                    jury.open(*sandbox, *test);
                }
            } catch (const std::exception&) {
                return;
            }
        });
    }
    Build built = jury.build(submission, options.build);
    helper.request_stop();
    return built;
}

// Runs cases on several threads, and reports just those that one thread would have run, in their order.
class Schedule {
public:
    Schedule(const Selection& cases, const GradeOptions& options, Report& report)
        : cases_(cases), options_(options), report_(report), workers_(std::max(options.jobs, 1)) {}

    void run(Jury& jury, const Program& program, const Limits& limits) {
        parallel_for(cases_.size(), options_.jobs, [&](std::size_t index, int number) {
            Worker& worker = workers_[number];
            std::unique_lock lock(mutex_);
            if (is_moot(index)) return;
            if (auto known = options_.recall ? options_.recall(*cases_[index]) : std::nullopt) {
                return record(index, std::move(*known));
            }
            if (!worker.runner) worker.runner = std::make_unique<CaseRunner>(jury, program, limits);
            if (options_.keep_errors) worker.runner->keep_errors();
            worker.index = index;
            lock.unlock();
            try {
                CaseResult result = worker.runner->run(*cases_[index]);
                lock.lock();
                record(index, std::move(result));
            } catch (const Interrupted&) {
                check_interrupt();
                if (!lock) lock.lock();
                if (!is_moot(index)) throw;
            }
        });
    }

private:
    struct Worker {
        std::unique_ptr<CaseRunner> runner;
        std::size_t index = 0;
    };

    // The cases that one failure ends.
    std::string scope(std::size_t index) const {
        return options_.stop == GradeOptions::Stop::AtFirstFailureInGroup ? cases_[index]->group : "";
    }
    bool is_moot(std::size_t index) const {
        const auto failure = first_failure_.find(scope(index));
        return failure != first_failure_.end() && failure->second < index;
    }

    void record(std::size_t index, CaseResult result) {
        if (result.verdict != Verdict::AC && options_.stop != GradeOptions::Stop::Never && !is_moot(index)) {
            first_failure_[scope(index)] = index;
            for (const Worker& worker : workers_) {
                const bool all_done = options_.stop == GradeOptions::Stop::AtFirstFailure && worker.index > index;
                if (worker.runner && all_done) worker.runner->cancel();
            }
        }
        waiting_.emplace(index, std::move(result));
        for (; next_ < cases_.size() && (is_moot(next_) || waiting_.contains(next_)); ++next_) {
            if (is_moot(next_)) continue;
            CaseResult& reported = report_.cases.emplace_back(std::move(waiting_.extract(next_).mapped()));
            if (options_.on_case) options_.on_case(reported);
            // However many cases flood stderr, the judge stays small.
            errors_kept_ += reported.errors.size();
            if (errors_kept_ > 2 * kMegabyte) std::string().swap(reported.errors);
        }
    }

    const Selection& cases_;
    const GradeOptions& options_;
    Report& report_;
    std::vector<Worker> workers_;
    std::mutex mutex_;
    std::map<std::string, std::size_t> first_failure_;  // by scope
    std::map<std::size_t, CaseResult> waiting_;         // finished before an earlier case
    std::size_t next_ = 0;
    std::size_t errors_kept_ = 0;
};

// A group earns its points when every one of its cases has passed. A problem without points is worth 100 as a whole.
void add_up(Report& report, const Problem& problem, const Selection& cases) {
    std::map<std::string, GroupResult> groups;
    std::map<std::string, int> sizes;
    for (const Case& test : problem.cases) ++sizes[test.group];
    for (const Case* test : cases) ++groups[test->group].total;
    for (const CaseResult& result : report.cases) {
        GroupResult& group = groups[result.group];
        if (result.verdict != Verdict::AC && !group.verdict) group.verdict = result.verdict;
        if (result.verdict != Verdict::AC) continue;
        ++report.passed;
        if (++group.passed == group.total) group.verdict = Verdict::AC;
    }
    for (const Group& declared : problem.groups) {
        report.max_score += sizes[declared.name] > 0 ? declared.points : 0;
        if (!groups.contains(declared.name)) continue;
        GroupResult& group = report.groups.emplace_back(groups[declared.name]);
        group.name = declared.name;
        group.points = declared.points;
        if (group.passed == sizes[group.name]) report.score += group.points;
    }
    if (report.max_score == 0) {
        report.max_score = 100;
        report.score = report.passed == static_cast<int>(problem.cases.size()) ? 100 : 0;
    }
    if (const CaseResult* failure = report.first_failure()) report.verdict = failure->verdict;
}

}  // namespace

Limits limits_for(const Problem& problem, const Language& language, const GradeOptions& options) {
    const auto own = problem.time_factors.find(language.id);
    const double factor = own != problem.time_factors.end() ? own->second : language.time_factor;
    Limits limits = problem.limits;
    limits.time_ms = std::max<std::int64_t>(std::llround(factor * static_cast<double>(limits.time_ms)), 1);
    if (options.build.sanitizers) limits = limits.with_sanitizers();
    limits.time_ms = options.time_limit_ms.value_or(limits.time_ms);
    limits.memory_mb = options.memory_limit_mb.value_or(limits.memory_mb);
    limits.patience = options.patience;
    return limits;
}

Report grade(Jury& jury, const Submission& submission, const GradeOptions& options) {
    const Problem& problem = jury.problem();
    const Selection cases = select_cases(problem, options);
    const Limits limits = limits_for(problem, jury.workbench().languages().by_id(submission.language), options);
    std::jthread helper;
    const Build built = build_and_prepare(jury, submission, cases, options, helper);
    Report report{.problem = problem.id,
                  .language = submission.language,
                  .verdict = built.program ? Verdict::AC : Verdict::CE,
                  .total = static_cast<int>(cases.size()),
                  .time_limit_ms = limits.time_ms,
                  .memory_limit_mb = limits.memory_mb,
                  .compile_ms = built.ms,
                  .compile_cached = built.cached,
                  .compile_log = built.log};
    if (options.on_compiled) options.on_compiled(report);
    if (built.program) Schedule(cases, options, report).run(jury, *built.program, limits);
    add_up(report, problem, cases);
    return report;
}

}  // namespace judge
