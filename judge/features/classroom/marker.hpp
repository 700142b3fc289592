#pragma once

#include <mutex>
#include <optional>
#include <string>

#include "core/grader/grader.hpp"
#include "core/grader/jury.hpp"
#include "features/classroom/intake.hpp"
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
    int jobs = 1;
    fs::path feedback;  // if not empty, the folder that gets each student's file as soon as it is complete
};

// All that is kept of one judged submission. The texts are lines for its feedback file.
struct SavedResult {
    std::string key;  // of all that the result depends on
    Mark mark;
    std::string groups;
    std::optional<std::string> explanation;  // with the compiler's messages and the failed cases
    std::optional<std::string> hints;        // these tell nothing of a hidden case
    std::optional<std::string> location;     // the line to change, without the change
};

// Judges submissions to one problem, unless their saved results still hold.
class Marker {
public:
    // All three must outlive it.
    Marker(const Workbench& workbench, const Problem& problem, const MarkingOptions& options);

    // Covers the problem and the languages' settings, but not this machine's toolchains.
    const std::string& identity() const { return identity_; }

    // The mark and its part of the feedback file. Thread-safe. What keeps a file from being judged gives JE, which is
    // never saved.
    std::pair<Mark, std::string> mark(const std::string& student, const fs::path& folder, const HandIn& hand_in);

private:
    SavedResult recall_or_judge(const Submission& submission, const fs::path& file);
    SavedResult judge_afresh(const Submission& submission);
    std::optional<CaseResult> open_failure(const Submission& submission);
    void diagnose(const Submission& submission, const Report& report, const explain::Explanation& explanation,
                  SavedResult& result);

    Jury jury_;
    std::mutex inputs_mutex_;
    std::optional<std::vector<Case>> open_inputs_;  // found when the first hint needs them
    const MarkingOptions& options_;
    GradeOptions how_;
    std::string rules_;  // all that a result depends on, apart from the program
    std::string identity_;
};

// The short samples and generated inputs that students may see, the shortest first.
//
// A run on a hidden case can carry that case in its output, its stderr or the checker's message, so a hint shows
// nothing of such a run: the program is run again on these. An input that was shrunk from a hidden case is still a part
// of it, so it is not shown either.
std::vector<Case> open_inputs(Jury& jury);

// Gives the intake's gradebook its columns, and keeps only the shard's students.
void plan_shard(Gradebook& book, const Assignment& assignment, const Shard& shard);

using Progress = std::function<void(std::size_t done, std::size_t total)>;  // never called concurrently
// Fills in the intake's gradebook, one submission on each thread. Only a Mark for each submission stays in memory.
void grade_class(const Workbench& workbench, const Assignment& assignment, Intake& intake,
                 const MarkingOptions& options, const Progress& on_progress);

}  // namespace judge::classroom
