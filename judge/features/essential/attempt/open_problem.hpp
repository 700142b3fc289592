#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/problem/kit.hpp"
#include "features/essential/attempt/checker_choice.hpp"
#include "platform/support/parallel.hpp"

namespace judge {

struct ProblemRequest {
    std::string name;  // an id or a path
    Answers answers = Answers::Required;
    CheckerChoice checking;
    std::optional<std::int64_t> time_limit_ms;  // the user's, which spares finding one for a source that states none
    int jobs = available_cores();               // for finding one
};

// Reads a problem that is in no kit. It gives nothing if `name` is no path to anything that it reads.
using ProblemSource = std::function<std::optional<Problem>(const ProblemRequest&)>;

// The problem that a name means: an id of the first of `kits` that has it, else a path into any kit, else what
// `source` makes of the path, else a cases file. A problem from an archive owns a temporary folder, so hold a
// DeferInterrupts while it lives. Throws InputError.
Problem open_problem(const ProblemRequest& request, const std::vector<Kit>& kits, const ProblemSource& source);

// The ids of all the kits, each once.
std::vector<std::string> ids_of(const std::vector<Kit>& kits);

// The cases file that `name` means: that path, or else the saved counterexample with that code.
fs::path cases_file_named(const std::string& name);

}  // namespace judge
