#pragma once

#include "core/problem/problem.hpp"

namespace judge::formats {

// Adds `problem` to the kit at `root` under `id`, whole or not at all, with copies of its cases, checker, interactor
// and solutions. Throws InputError if the id is taken or a case is generated, and Interrupted.
void write_problem(const Problem& problem, const fs::path& root, const std::string& id);

// Adds the small complete problem of data/new in the same way.
void write_new_problem(const fs::path& root, const std::string& id, const std::string& model_id);

// What a kit cannot hold of a package, each as "NAME: REASON".
std::vector<std::string> left_behind(const Problem& problem);

}  // namespace judge::formats
