#pragma once

#include "core/report/style.hpp"
#include "features/explain/result/explanation.hpp"
#include "platform/support/json.hpp"

namespace judge::explain {

constexpr std::int64_t kJsonTextLimit = 8 * kMegabyte;

// What the reader of the text has seen already, or does not want.
struct TextOptions {
    bool is_brief = false;    // of the commands that use a saved example, only one is given
    bool shows_shape = true;  // false if the shape has been printed already
};

// The text for a terminal, as the same number of sections for every explanation. A section is empty until its finding
// is made, and does not change afterwards, so a caller can print each one as it comes.
std::vector<std::string> explanation_sections(const Explanation& explanation, const Style& style,
                                              const TextOptions& options = {});

// The form that report.schema.json describes. An input, answer or output longer than `text_limit` is left out, and
// only its compact description is given.
Json explanation_json(const Explanation& explanation, std::int64_t text_limit = kJsonTextLimit);

}  // namespace judge::explain
