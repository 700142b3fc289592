#pragma once

#include "features/essential/cases/read_options.hpp"

namespace judge::formats {

// Whether `folder` has the problem.xml of a Polygon package.
bool is_polygon(const fs::path& folder);

// Reads the tests of a full Polygon package, with its limits, checker, interactor and solutions. Throws InputError.
Problem load_polygon(const fs::path& folder, const ReadOptions& options = {});

}  // namespace judge::formats
