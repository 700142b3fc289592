#pragma once

// What the readers of all formats share.

#include <functional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/problem/cases_file.hpp"
#include "core/problem/problem.hpp"

namespace judge::formats {

// How a package that states no time limit wants it found: the time of its slowest accepted submission, multiplied,
// then rounded up to a whole number of steps.
struct TimeRule {
    double multiplier = 5;
    double step_seconds = 1;
};

struct ReadOptions {
    // Receives what the user should know of a source that could be read all the same.
    std::function<void(std::string_view)> notify = [](std::string_view) {};
    // For a cases file.
    Answers answers = Answers::Required;
    // The caller supplies an interactor, so inputs are enough.
    bool has_interactor = false;
    // The fields that the user declares by a flag or beside a folder's cases, which win over what is found there.
    std::set<std::string> declared;
    // An input without an answer is named in a notice and left out, where it would otherwise be an error.
    bool skips_unanswered = false;
    // Finds the limit of an otherwise complete problem. If it gives none, the problem gets kUnknownTimeLimitMs.
    std::function<std::optional<std::int64_t>(const Problem&, const TimeRule&)> find_time_limit =
        [](const Problem&, const TimeRule&) { return std::nullopt; };
};

constexpr std::int64_t kUnknownTimeLimitMs = 10'000;

// The fields of a cases file that a judge.json may declare too.
inline const std::set<std::string> kDeclarableFields = {"checker",    "interactor",  "time_limit_ms", "memory_limit_mb",
                                                        "input_file", "output_file", "shape"};

// A source is sound, but has no case that a program can be judged on.
struct NoCases : InputError {
    using InputError::InputError;
};

// `text` in lower case, with "-" in place of each ASCII character that does not suit a file's name.
std::string plain_id(std::string_view text);
// One line of valid UTF-8, of up to 200 bytes.
std::string make_title(std::string_view text);
// "a, b, c and 7 more", made printable.
std::string name_some(const std::vector<std::string>& names);

// The last step of every reader: makes the names of the cases safe and distinct, and lists their groups.
// Throws an InputError that names `origin` if there are too many cases.
void finish_cases(Problem& problem, const std::string& origin);

// Where a problem is known to be AtCoder's, these replace the judge's lower defaults.
constexpr Limits kUsualAtcoderLimits = {.time_ms = 2000, .memory_mb = 1024};

// Whether `file` is the metadata.json that atcoder-tools writes beside a problem's samples.
bool is_atcoder_tools_metadata(const fs::path& file);

// Sets the time limit and the tolerance that it states, and takes them out of Problem::unstated, except for the fields
// that are `declared` elsewhere. Throws InputError for a damaged file.
void read_atcoder_tools_metadata(const fs::path& file, const std::set<std::string>& declared, Problem& problem);

}  // namespace judge::formats
