#pragma once

#include <functional>

#include "core/grader/jury.hpp"

namespace judge::formats {

// Writes the jury's problem as a package in the legacy ICPC format, which both DOMjudge and Kattis take: a folder, or
// an archive if `target` ends in ".zip". It is whole or absent, and nothing is overwritten. Returns what could not be
// carried over. `progress` hears of each solution that has to be judged to find its folder.
std::vector<std::string> export_package(Jury& jury, const fs::path& target,
                                        const std::function<void(std::string_view)>& progress);

}  // namespace judge::formats
