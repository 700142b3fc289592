#pragma once

#include "core/problem/problem.hpp"

namespace judge::formats {

// Writes the statement.md of a kit into `folder`, with the pictures, LaTeX source and PDF that go with it. A package's
// statement gains its title, constants and samples, which the format leaves to the contest system. LaTeX stays as it
// is, in fenced blocks.
void write_kit_statement(const Problem& problem, const fs::path& folder);

}  // namespace judge::formats
