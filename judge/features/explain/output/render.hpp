#pragma once

#include "core/report/style.hpp"
#include "features/explain/result/explanation.hpp"
#include "platform/support/json.hpp"

namespace judge::explain {

constexpr std::int64_t kJsonTextLimit = 8 * kMegabyte;

// The text for a terminal, as groups of whole lines. A later finding adds groups and changes none, so a caller can
// print just those that are new.
std::vector<std::string> explanation_sections(const Explanation& explanation, const Style& style);

// The form that docs/explanations.md describes. An input, answer or output longer than `text_limit` is left out, and
// only its compact description is given.
Json explanation_json(const Explanation& explanation, std::int64_t text_limit = kJsonTextLimit);

}  // namespace judge::explain
