#include "features/essential/attempt/attempt.hpp"

#include <algorithm>

#include "platform/support/parallel.hpp"

namespace judge {

GradeOptions usual_options(const Settings& settings) {
    constexpr int kMostJobs = 8;  // each job has a sandbox to start, and may use the whole memory limit
    return {.jobs = std::min(available_cores(), kMostJobs),
            .build = {.include_dirs = settings.include_dirs, .defines = settings.defines}};
}

Report attempt(Jury& jury, const Submission& submission, const GradeOptions& options, const std::vector<Step>& steps,
               Observer& observer) {
    GradeOptions observed = options;
    observed.on_compiled = [&](const Report& so_far) { observer.compiled(so_far); };
    observed.on_case = [&](const CaseResult& result) { observer.judged(result); };
    Attempt made{jury, submission, options, grade(jury, submission, observed)};
    observer.decided(made.report);
    for (const Step& step : steps) step(made, observer);
    return std::move(made.report);
}

}  // namespace judge
