#pragma once

#include "core/report/style.hpp"
#include "features/essential/ci/ci_report.hpp"
#include "features/essential/verify/verify.hpp"
#include "platform/support/shard.hpp"

namespace judge::verify {

// One problem's line, then its failures and what was skipped. `each_reference` adds a line for each of those.
std::string format_verification(const Verification& verification, bool each_reference, const Style& style);
// The table of time margins, and the outcome.
std::string format_table(const std::vector<Verification>& verifications, const Style& style);
std::string format_outcome(const std::vector<Verification>& verifications);

// What one shard prints: the `results` of its part of `candidates`.
std::string format_json(const std::vector<Candidate>& candidates, const Shard& shard,
                        const std::vector<Verification>& results);
// A suite for each problem, with a result for each solution and one for each check of its data.
std::vector<ci::Result> ci_results(const std::vector<Verification>& verifications);

}  // namespace judge::verify
