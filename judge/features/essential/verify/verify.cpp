#include "features/essential/verify/verify.hpp"

#include <algorithm>
#include <tuple>

#include "core/problem/kit.hpp"
#include "features/essential/verify/checks.hpp"
#include "platform/support/stopwatch.hpp"
#include "platform/support/text.hpp"

namespace judge::verify {
namespace {

// A package's solutions can be checked without the input validators that cannot be built.
Problem with_runnable_validators(const Workbench& workbench, const Problem& whole, Findings& findings) {
    Problem problem = whole;
    for (const std::string& reason : problem.unchecked_validators) findings.skip("validator", reason);
    if (problem.icpc_validators.empty()) return problem;
    Jury jury(workbench, whole);
    std::erase_if(problem.icpc_validators, [&](const fs::path& file) {
        const std::string missing = missing_toolchain(workbench, file);
        if (missing.empty() && findings.attempt("programs", file, "", [&] { jury.program(file, Jury::Role::Tool); }))
            return false;
        findings.skip("validator",
                      problem.unchecked_validators.emplace_back(short_name(problem, file) + ": " +
                                                                (missing.empty() ? "it cannot be built" : missing)));
        return true;
    });
    problem.validator = problem.icpc_validators.empty() ? fs::path() : problem.icpc_validators.front();
    return problem;
}

// A prerequisite is another problem of the same kit, or of the shipped one.
void check_prerequisites(const Problem& problem, Findings& findings) {
    const Kit kit(problem.origin.kit);
    for (const std::string& id : problem.prerequisites) {
        findings.attempt("data", problem.folder / "problem.json", "", [&] {
            if (id == problem.id || !(kit.has(id) || Kit::shipped().has(id)))
                throw JudgeError("the prerequisite " + quote(id) + " names no other problem" +
                                 did_you_mean(id, kit.ids()));
        });
    }
}

}  // namespace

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
    try {
        work();
        const std::lock_guard lock(mutex_);
        named(check).ran = true;
        return true;
    } catch (const Interrupted&) {
        throw;
    } catch (CheckFault& fault) {
        fault.failure.file = file;
        fail(check, fault.failure);
    } catch (const std::exception& error) {
        fail(check, {file, test, error.what()});
    }
    return false;
}

void Findings::fail(const std::string& check, const Failure& failure) {
    const std::lock_guard lock(mutex_);
    named(check).ran = true;
    named(check).failures.push_back(failure);
}

void Findings::skip(const std::string& check, const std::string& reason) {
    const std::lock_guard lock(mutex_);
    named(check).skipped.push_back(reason);
}

void Findings::warn(const std::string& check, const std::string& text) {
    const std::lock_guard lock(mutex_);
    if (std::ranges::count(named(check).warnings, text) == 0) named(check).warnings.push_back(text);
}

std::string short_name(const Problem& problem, const fs::path& file) {
    for (const char* folder : {"/submissions/", "/input_validators/", "/input_format_validators/"}) {
        const std::size_t at = file.native().rfind(folder);
        if (problem.folder.empty() && at != std::string::npos) return file.native().substr(at + 1);
    }
    return file.filename();
}

void Findings::add(const Trial& trial) {
    const std::lock_guard lock(mutex_);
    verification_.trials.push_back(trial);
}

Verification verify(const Workbench& workbench, const Problem& problem, const Options& options) {
    const Stopwatch clock;
    Verification verification{problem.id, problem.cases.size()};
    Findings findings(verification);
    const Problem runnable = options.references_only ? problem : with_runnable_validators(workbench, problem, findings);
    Jury jury(workbench, runnable);
    if (!problem.origin.kit.empty()) check_prerequisites(problem, findings);
    if (!options.references_only) check_samples(problem, findings);
    if (options.references_only || check_data(jury, options, findings)) {
        check_solutions(jury, options, findings);
        if (verification.ok() && verification.slowest_right() == nullptr) {
            findings.fail("references",
                          {.message = "no reference solution was judged, so nothing shows that the answers are right"});
        }
    } else {
        findings.skip("references", "not run, because the data failed its checks");
        findings.skip("wrong solutions", "not run, because the data failed its checks");
    }

    // The same order for any number of jobs.
    std::ranges::sort(verification.checks, {}, &Check::name);
    for (Check& check : verification.checks) {
        std::ranges::sort(check.failures, {}, [](const Failure& each) { return std::tie(each.file, each.test); });
        std::ranges::sort(check.skipped);
        std::ranges::sort(check.warnings);
    }
    std::ranges::sort(verification.trials, {}, &Trial::file);
    verification.seconds = clock.ms() / 1000;
    return verification;
}

}  // namespace judge::verify
