#pragma once

#include "core/grader/jury.hpp"
#include "core/problem/problem.hpp"
#include "platform/support/files.hpp"

namespace judge::formats {

// Adds `problem` to the kit at `root` under `id`, whole or not at all, with copies of its cases, checker, interactor
// and solutions. Throws InputError if the id is taken or a case is generated, and Interrupted.
void write_problem(const Problem& problem, const fs::path& root, const std::string& id);

// Adds the small complete problem of data/new in the same way.
void write_new_problem(const fs::path& root, const std::string& id, const std::string& model_id);

// What a kit cannot hold of a package, each as "NAME: REASON".
std::vector<std::string> left_behind(const Problem& problem);

// A hidden folder in which something is made, to be moved out whole. One that a killed judge left is removed by the
// next. Makes `parent` if needed. Throws InputError.
TempDir draft_folder(const fs::path& parent);

// Renames, but never over something. Throws InputError.
void move_in(const fs::path& from, const fs::path& to);

// Calls `fill` on a hidden kit inside the kit at `root`, checks that its problem `id` loads, and moves that in. Nothing
// is overwritten, and after a failure nothing is left. Throws InputError if `id` is not a fit name, or is taken.
void add_to_kit(const fs::path& root, const std::string& id, const std::function<void(const fs::path& draft)>& fill);

// Writes the statement.md of a kit into `folder`, with the pictures, LaTeX source and PDF that go with it. A package's
// statement gains its title, constants and samples, which the format leaves to the contest system. LaTeX stays as it
// is, in fenced blocks.
void write_kit_statement(const Problem& problem, const fs::path& folder);

// Writes the jury's problem as a package in the legacy ICPC format, which both DOMjudge and Kattis take: a folder, or
// an archive if `target` ends in ".zip". It is whole or absent, and nothing is overwritten. Returns what could not be
// carried over. `progress` hears of each solution that has to be judged to find its folder.
std::vector<std::string> export_package(Jury& jury, const fs::path& target,
                                        const std::function<void(std::string_view)>& progress);

}  // namespace judge::formats
