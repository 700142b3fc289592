#pragma once

// What a learner reads, as JSON. docs/json.md gives the forms. What does not exist is a Refusal.

#include "core/problem/kit.hpp"
#include "features/history/history.hpp"
#include "platform/toolchain/workbench.hpp"

namespace judge::serve {

// A problem that cannot be read keeps its row, with an "error". Cases files may be large, so they are checked
// only `with_cases`.
Json track_json(const Kit& kit, const history::History& history, bool with_cases);
Json problem_json(const Workbench& workbench, const Problem& problem);
Json kept_json(const Problem& problem);
Json hint_json(const Problem& problem, std::size_t number);  // from 1
Json editorial_json(const Problem& problem);
Json pitfall_json(const Problem& problem, const std::string& name);
Json references_json(const Workbench& workbench, const Problem& problem);

}  // namespace judge::serve
