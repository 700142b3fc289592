#pragma once

#include <map>
#include <string>

#include "core/grader/fingerprint.hpp"
#include "core/grader/grader.hpp"
#include "features/classroom/hints.hpp"
#include "features/classroom/intake.hpp"
#include "features/classroom/saved_results.hpp"
#include "features/explain/explain.hpp"

namespace judge::classroom {

struct MarkingOptions {
    std::string version;  // the judge's: results of another are not reused
    fs::path state;       // the folder of saved results
    bool fresh = false;   // reuse nothing
    bool explain = false;
    std::optional<std::int64_t> time_limit_ms;  // as in GradeOptions
    std::optional<std::int64_t> memory_limit_mb;
    bool hints = false;     // feedback gets what is safe to hand out
    bool diagnose = false;  // find those hints, and each mark's mistake and example
    bool locate = false;    // feedback gets the line to change, and each mark the change
};

// Judges submissions to one problem, and runs only the cases for which no saved result holds.
class Marker {
public:
    // All three must outlive it.
    Marker(const Workbench& workbench, const Problem& problem, const MarkingOptions& options);

    // Covers the problem and the languages' settings, but not this machine's toolchains.
    std::string identity() const;

    // Thread-safe. What keeps a file from being judged gives JE, which is never saved.
    SavedResult mark(const std::string& student, const fs::path& folder, const HandIn& hand_in);

private:
    std::string rules_for(const Language& language) const;
    SavedResult recall_or_judge(const Submission& submission, std::optional<SavedResult> earlier);
    SavedResult judge_changed_cases(const Submission& submission, const std::optional<SavedResult>& earlier);
    void diagnose(const Submission& submission, const Report& report, const explain::Explanation& explanation,
                  SavedResult& result);

    Jury jury_;
    OpenInputs open_inputs_{jury_};
    explain::ShapeCache shapes_;
    const MarkingOptions& options_;
    GradeOptions how_;
    ProblemFingerprint fingerprint_;
    std::map<std::string, std::string> case_keys_;  // by the case's name
};

}  // namespace judge::classroom
