#include "core/grader/grader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <thread>

#include "core/grader/result.hpp"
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
SolutionBuild build_and_prepare(Jury& jury, const Submission& submission, const Selection& cases,
                                const GradeOptions& options, std::jthread& helper) {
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
    SolutionBuild built = jury.build(submission, options.build);
    helper.request_stop();
    return built;
}

// Runs cases on several threads, and reports just those that one thread would have run, in their order.
class Schedule {
public:
    Schedule(const Problem& problem, const Selection& cases, const GradeOptions& options, Report& report)
        : cases_(cases), options_(options), report_(report), workers_(std::max(options.jobs, 1)), stop_(options.stop) {
        if (problem.all_groups && stop_ == GradeOptions::Stop::AtFirstFailure)
            stop_ = GradeOptions::Stop::AtFirstFailureInGroup;
        for (const Group& group : problem.groups) {
            if (group.scoring == Group::Scoring::Sum || group.scoring == Group::Scoring::Max)
                run_whole_.insert(group.name);
        }
    }

    void run(Jury& jury, const Program& program, const Limits& limits) {
        parallel_for(cases_.size(), options_.jobs, [&](std::size_t index, int number) {
            Worker& worker = workers_[number];
            std::unique_lock lock(mutex_);
            if (is_moot(index)) return;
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

    // The first reported case that `on_case` has not been told of.
    std::optional<std::size_t> first_held() const { return first_held_; }

private:
    struct Worker {
        std::unique_ptr<CaseRunner> runner;
        std::size_t index = 0;
    };

    // The cases that one failure ends.
    std::string scope(std::size_t index) const {
        return stop_ == GradeOptions::Stop::AtFirstFailureInGroup ? cases_[index]->group : "";
    }
    bool is_moot(std::size_t index) const {
        const auto failure = first_failure_.find(scope(index));
        return failure != first_failure_.end() && failure->second < index;
    }

    void record(std::size_t index, CaseResult result) {
        const bool ends =
            result.verdict != Verdict::AC && result.share == 0 && !result.pooled && !run_whole_.contains(result.group);
        if (ends && stop_ != GradeOptions::Stop::Never && !is_moot(index)) {
            first_failure_[scope(index)] = index;
            for (const Worker& worker : workers_) {
                const bool all_done = stop_ == GradeOptions::Stop::AtFirstFailure && worker.index > index;
                if (worker.runner && all_done) worker.runner->cancel();
            }
        }
        waiting_.emplace(index, std::move(result));
        for (; next_ < cases_.size() && (is_moot(next_) || waiting_.contains(next_)); ++next_) {
            if (is_moot(next_)) continue;
            CaseResult& reported = report_.cases.emplace_back(std::move(waiting_.extract(next_).mapped()));
            // A pooled score may yet turn out to be all that its case is worth, so from there on results are held back.
            if (!first_held_ && reported.pooled && reported.share < 1) first_held_ = report_.cases.size() - 1;
            if (options_.on_case && !first_held_) options_.on_case(reported);
            // However many cases flood stderr, the judge stays small.
            errors_kept_ += reported.errors.size();
            if (errors_kept_ > 2 * kMegabyte) std::string().swap(reported.errors);
        }
    }

    const Selection& cases_;
    const GradeOptions& options_;
    Report& report_;
    std::vector<Worker> workers_;
    GradeOptions::Stop stop_;
    std::set<std::string> run_whole_;  // the groups whose cases earn points after a failure
    std::mutex mutex_;
    std::map<std::string, std::size_t> first_failure_;  // by scope
    std::map<std::size_t, CaseResult> waiting_;         // finished before an earlier case
    std::size_t next_ = 0;
    std::optional<std::size_t> first_held_;
    std::size_t errors_kept_ = 0;
};

using Results = std::map<std::string, const CaseResult*>;  // by the case's name

// The part of a group's points that its cases earn. A case that was not run earns none.
double group_share(Group::Scoring scoring, const Selection& members, const Results& results) {
    double least = 1, most = 0, earned = 0, weights = 0;
    bool failed = false;
    for (const Case* test : members) {
        const CaseResult absent{.verdict = Verdict::JE};
        const CaseResult& result = results.contains(test->name) ? *results.at(test->name) : absent;
        const bool is_full = result.verdict == Verdict::AC && (!result.pooled || result.share >= 1 - 1e-6);
        const double share = is_full ? std::max(result.share, 1.0) : result.share;
        failed = failed || (share == 0 && !result.pooled);
        least = std::min(least, share);
        most = std::max(most, share);
        weights += test->points.value_or(1);
        if (scoring != Group::Scoring::Prefix || !failed) earned += share * test->points.value_or(1);
    }
    if (scoring == Group::Scoring::Min || weights == 0) return least;
    return std::min(scoring == Group::Scoring::Max ? most : earned / weights, 1.0);
}

// A problem without points is worth 100 as a whole.
void add_up(Report& report, const Problem& problem, const Selection& cases) {
    std::map<std::string, GroupResult> groups;
    std::map<std::string, Selection> members;
    Results results;
    std::map<std::string, int> accepted;  // by group
    Selection all;
    for (const Case& test : problem.cases) members[test.group].push_back(all.emplace_back(&test));
    for (const Case* test : cases) ++groups[test->group].total;
    for (const CaseResult& result : report.cases) {
        GroupResult& group = groups[result.group];
        results[result.name] = &result;
        if (result.verdict == Verdict::AC || result.pooled) ++accepted[result.group];
        if (result.verdict != Verdict::AC && !group.verdict) group.verdict = result.verdict;
        if (result.verdict != Verdict::AC) continue;
        ++report.passed;
        if (++group.passed == group.total) group.verdict = Verdict::AC;
    }
    for (const Group* declared : in_order_of_need(problem.groups, problem.id)) {
        GroupResult& group = groups[declared->name];
        group.name = declared->name;
        group.points = declared->points;
        for (const std::string& name : declared->required) {
            if (accepted[name] < std::ssize(members[name]) || !groups[name].unmet.empty()) group.unmet.push_back(name);
        }
        if (members[group.name].empty()) continue;
        if (group.unmet.empty())
            group.score = group.points * group_share(declared->scoring, members[group.name], results);
        report.max_score += group.points;
        report.score += group.score;
    }
    for (const Group& declared : problem.groups) {
        if (groups[declared.name].total > 0) report.groups.push_back(groups[declared.name]);
    }
    if (report.max_score == 0) {
        report.max_score = 100;
        // A case of weight 0 in a sum cannot cost points, unless no other case could either.
        Selection counted = all;
        std::erase_if(counted, [&](const Case* test) {
            const auto group = std::ranges::find(problem.groups, test->group, &Group::name);
            return test->points == 0.0 && group != problem.groups.end() && group->scoring == Group::Scoring::Sum;
        });
        report.score = 100 * group_share(Group::Scoring::Min, counted.empty() ? all : counted, results);
    }
    // Thirds of a group's points should add up to a round number.
    for (double* sum : {&report.score, &report.max_score}) *sum = std::round(*sum * 1e9) / 1e9;
    if (const CaseResult* failure = report.first_failure()) report.verdict = failure->verdict;
}

// Under JuryProgram::pooled_scores, a case below its even part is AC if its group earns all its points all the same.
void settle_pooled_cases(Report& report, const Problem& problem, const Selection& cases) {
    Report totals = report;
    add_up(totals, problem, cases);
    for (CaseResult& result : report.cases) {
        if (!result.pooled || result.share >= 1 - 1e-6) continue;
        const auto group = std::ranges::find(totals.groups, result.group, &GroupResult::name);
        if (group->score < group->points * (1 - 1e-6)) continue;
        result = {.name = result.name,
                  .group = result.group,
                  .run = result.run,
                  .share = result.share,
                  .feedback = result.feedback,
                  .pooled = true};
    }
}

}  // namespace

Limits limits_for(const Problem& problem, const Language& language, const GradeOptions& options) {
    const double factor = problem.time_factor_for(language);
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
    const SolutionBuild built = build_and_prepare(jury, submission, cases, options, helper);
    Report report{.problem = problem.id,
                  .language = submission.language,
                  .verdict = built.program ? Verdict::AC : Verdict::CE,
                  .total = static_cast<int>(cases.size()),
                  .time_limit_ms = limits.time_ms,
                  .memory_limit_mb = limits.memory_mb,
                  .compile_ms = built.ms,
                  .compile_cached = built.cached,
                  .compile_log = built.log,
                  .compile_error = built.error,
                  .missing_header = built.missing_header};
    if (options.on_compiled) options.on_compiled(report);
    Schedule schedule(problem, cases, options, report);
    if (built.program) schedule.run(jury, *built.program, limits);
    if (const std::optional<std::size_t> held = schedule.first_held()) {
        settle_pooled_cases(report, problem, cases);
        for (std::size_t i = *held; options.on_case && i < report.cases.size(); ++i) options.on_case(report.cases[i]);
    }
    add_up(report, problem, cases);
    return report;
}

const CaseResult* Report::first_failure() const {
    auto found = std::ranges::find(cases, Verdict::JE, &CaseResult::verdict);
    if (found == cases.end())
        found = std::ranges::find_if(cases, [](const CaseResult& each) { return each.verdict != Verdict::AC; });
    return found == cases.end() ? nullptr : &*found;
}

}  // namespace judge
