#include "features/verify/verify.hpp"

#include <algorithm>
#include <tuple>

#include "features/verify/checks.hpp"
#include "platform/support/stopwatch.hpp"

namespace judge::verify {

bool Verification::ok() const {
    return std::ranges::all_of(checks, [](const Check& check) { return check.failures.empty(); });
}

const Trial* Verification::slowest_right() const {
    const Trial* slowest = nullptr;
    for (const Trial& trial : trials) {
        if (trial.is_reference && (slowest == nullptr || trial.share() > slowest->share())) slowest = &trial;
    }
    return slowest;
}

const Trial* Verification::fastest_too_slow() const {
    const Trial* fastest = nullptr;
    for (const Trial& trial : trials) {
        const bool too_slow = !trial.is_reference && trial.verdict == Verdict::TLE;
        if (too_slow && (fastest == nullptr || trial.share() < fastest->share())) fastest = &trial;
    }
    return fastest;
}

Check& Findings::named(const std::string& check) {
    for (Check& known : verification_.checks) {
        if (known.name == check) return known;
    }
    return verification_.checks.emplace_back(Check{check});
}

bool Findings::attempt(const std::string& check, const fs::path& file, const std::string& test,
                       const std::function<void()>& work) {
    std::optional<Failure> failure;
    try {
        work();
    } catch (const Interrupted&) {
        throw;
    } catch (const CaseFault& error) {
        failure = {file, error.test, error.what()};
    } catch (const std::exception& error) {
        failure = {file, test, error.what()};
    }
    const std::lock_guard lock(mutex_);
    named(check).ran = true;
    if (failure) named(check).failures.push_back(*failure);
    return !failure;
}

void Findings::skip(const std::string& check, const std::string& reason) {
    const std::lock_guard lock(mutex_);
    named(check).skipped.push_back(reason);
}

void Findings::add(const Trial& trial) {
    const std::lock_guard lock(mutex_);
    verification_.trials.push_back(trial);
}

Verification verify(const Workbench& workbench, const Problem& problem, const Options& options) {
    const Stopwatch clock;
    Verification verification{problem.id, problem.cases.size()};
    Findings findings(verification);
    Jury jury(workbench, problem);
    if (!options.references_only) check_samples(problem, findings);
    if (options.references_only || check_data(jury, options.jobs, findings)) {
        check_solutions(jury, options, findings);
    } else {
        findings.skip("references", "the data is at fault");
        findings.skip("wrong solutions", "the data is at fault");
    }

    // The same order for any number of jobs.
    std::ranges::sort(verification.checks, {}, &Check::name);
    for (Check& check : verification.checks) {
        std::ranges::sort(check.failures, {}, [](const Failure& each) { return std::tie(each.file, each.test); });
        std::ranges::sort(check.skipped);
    }
    std::ranges::sort(verification.trials, {}, &Trial::file);
    verification.seconds = clock.ms() / 1000;
    return verification;
}

}  // namespace judge::verify
