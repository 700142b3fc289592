#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/problem/kit.hpp"
#include "features/essential/attempt/checker_choice.hpp"
#include "features/essential/attempt/config.hpp"
#include "features/essential/cases/case_folder.hpp"
#include "platform/support/parallel.hpp"

namespace judge {

// The command that needs a problem. An error shows how to run it again with the problem named.
struct Usage {
    std::string command = "submit";
    bool takes_file = true;  // the source file follows PROBLEM
};

// A problem as a command line gives it.
struct ProblemRequest {
    std::string name;  // an id or a path; if it is empty, Context::problem finds the problem of `source`
    Answers answers = Answers::Required;
    CheckerChoice checking;
    std::optional<std::int64_t> time_limit_ms;  // the user's, which spares finding one for a source that states none
    int jobs = available_cores();               // for finding one
    fs::path source;                            // the user's solution, whose judge.json files apply
    Usage usage;
    bool needs_cases = true;  // if false, a source for which none are found gets a problem without cases
    std::optional<std::string> shape;
    std::optional<std::string> statement;
    bool reads_config = true;
    bool quiet = false;  // Context::problem prints no notices
    formats::ReadOptions reading;
    formats::Series series;  // the cases of `name`, if a ProblemFinder has paired them already

    // `reading`, completed by the other fields.
    formats::ReadOptions read_options() const;
};

// Reads a problem that is in no kit. It gives nothing if `name` is no path to anything that it reads.
using ProblemSource = std::function<std::optional<Problem>(const ProblemRequest&)>;

// The problem that a request means. Its name is an id of the first of `kits` that has it, else a path into any kit,
// else what `source` makes of the path. Each field is then taken from the first of these that has it: the flags, the
// problem's own files, the nearest judge.json, and the statement beside the cases. What the statement decides is quoted
// in a notice. A problem from an archive owns a temporary folder, so hold a DeferInterrupts while it lives. Throws
// InputError. `configs` spares reading the same judge.json for many requests.
Problem open_problem(ProblemRequest request, const std::vector<Kit>& kits, const ProblemSource& source,
                     ConfigReader* configs = nullptr);

// The statement.md or statement.txt in the folder of a problem's cases or beside it, or an empty path. One that lies
// beside several problems must show a case of this one; if it does not, `reading` gets a notice.
fs::path statement_for(const Problem& problem, const formats::ReadOptions& reading = {});

// What to tell a user whose output differs from the stored answer, where the statement allows several answers.
std::string checker_needed(const Problem& problem);

// The ids of all the kits, each once.
std::vector<std::string> ids_of(const std::vector<Kit>& kits);

// The cases file that `name` means: that path, or else the saved counterexample with that code.
fs::path cases_file_named(const std::string& name);

}  // namespace judge
