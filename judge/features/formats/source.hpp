#pragma once

#include "features/essential/cases/reading.hpp"
#include "features/formats/names.hpp"
#include "platform/toolchain/workbench.hpp"

namespace judge::formats {

// Reads an archive, a package, a folder of cases, a cph file, Competitive Companion JSON or a cases file. The path may
// go on into an archive, as in "contest.zip/A". Throws InputError.
Problem load_source(const fs::path& path, const ReadOptions& options = {});

// Whether `path` exists, or goes on into an archive that does.
bool source_exists(const fs::path& path);

// Whether `folder` is laid out as an ICPC, Kattis or DOMjudge problem package.
bool is_package(const fs::path& folder);

// Reads a package of the legacy format or of the later ones (2023-07, 2025-09). Throws an InputError that names any
// feature which would change a verdict and is not supported.
Problem load_package(const fs::path& folder, const ReadOptions& options = {});

// Whether `folder` has the problem.xml of a Polygon package.
bool is_polygon(const fs::path& folder);

// Reads the tests of a full Polygon package, with its limits, checker, interactor and solutions. Throws InputError.
Problem load_polygon(const fs::path& folder, const ReadOptions& options = {});

// The time limit that `rule` makes of the slowest case of the solutions that set it, or nothing if none runs here.
// They are timed once: the figure is cached. Throws Interrupted.
std::optional<std::int64_t> infer_time_limit(const Workbench& workbench, const Problem& problem, const TimeRule& rule,
                                             int jobs, const ReadOptions& options);

}  // namespace judge::formats
