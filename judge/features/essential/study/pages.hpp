#pragma once

// What a learner reads of a problem. Each function throws InputError for what the problem lacks.

#include <optional>
#include <string>

#include "core/problem/problem.hpp"
#include "core/report/style.hpp"

namespace judge::study {

constexpr const char* kGuidePath = "problems/common/guide.md";  // beneath a kit

// The text of a statement, an editorial or the guide; "" for an empty path.
std::string read_page(const fs::path& file);

struct Editorial {
    std::vector<std::string> hints;  // the text under each "## Hint N"
    std::string rest;
};
Editorial read_editorial(const Problem& problem);  // empty if it has none

// Both give Markdown.
std::string hint_of(const Problem& problem, std::int64_t number);
std::string editorial_of(const Problem& problem);
// The Markdown section about the wrong solution of that file name, or "" if the author wrote none. It comes from
// pitfalls.md, or else from the editorial.
std::string written_pitfall(const Problem& problem, const std::string& file);
// The same for a name with or without its extension. If nothing was written, it gives what the manifest says.
std::string pitfall_of(const Problem& problem, const std::string& name);
// For a terminal: a problem that came without a statement still shows its limits and samples.
std::string page_without_statement(const Problem& problem, const Style& style);

// The reference of that file name and language, where they are given; if several fit, one that solves every group.
const Solution& choose_reference(const Problem& problem, const Languages& languages,
                                 const std::optional<std::string>& file, const std::optional<std::string>& language);
// The references' file names, for a message. One that solves only some groups is marked as partial.
std::string reference_names(const Problem& problem);

}  // namespace judge::study
