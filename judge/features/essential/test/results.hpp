#pragma once

#include <set>
#include <string>
#include <vector>

#include "core/report/style.hpp"
#include "features/essential/ci/ci_report.hpp"
#include "features/essential/test/judging.hpp"

namespace judge::repository {

struct TestResults {
    std::vector<SolutionResult> solutions;  // none of them is skipped
    std::vector<Skipped> skipped;
    std::set<std::string> config_errors;
};

// The cause of a failure if many solutions may have the same one, such as a missing header, with its cure. Otherwise
// "".
std::string common_cause(const SolutionResult& result);

// One line with the verdict, the file and the reason.
std::string format_result(const SolutionResult& result, const Style& style);
// Each common cause once, with the solutions that have it.
std::string format_common_causes(const TestResults& results, const Style& style);
// The counts, in a sentence or two.
std::string format_counts(const TestResults& results);

std::string format_json(const TestResults& results, bool ok);
// One result for each solution and for each bad judge.json. With `causes_once`, only the first solution that has a
// common cause is included.
std::vector<ci::Result> ci_results(const TestResults& results, bool causes_once);

// Makes "expect" in each judge.json agree with the results, and drops its entries for files that are gone.
void record_failures(const TestResults& results);

}  // namespace judge::repository
