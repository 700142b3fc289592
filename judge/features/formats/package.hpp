#pragma once

#include "features/essential/cases/read_options.hpp"

namespace judge::formats {

// Whether `folder` is laid out as an ICPC, Kattis or DOMjudge problem package.
bool is_package(const fs::path& folder);

// Reads a package of the legacy format or of the later ones (2023-07, 2025-09). Throws an InputError that names any
// feature which would change a verdict and is not supported.
Problem load_package(const fs::path& folder, const ReadOptions& options = {});

}  // namespace judge::formats
