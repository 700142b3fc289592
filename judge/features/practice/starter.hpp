#pragma once

#include <string>

#include "core/problem/problem.hpp"
#include "platform/settings/language.hpp"

namespace judge::practice {

// Whether starter_text can write one: the problem's harness has a starter in this language, or the problem has no
// harness and data/starters has a template for the language or for its usual extension.
bool has_starter(const Problem& problem, const Language& language);

// Source code that compiles and reads the input that the problem describes. The problem needs no cases.
// Throws InputError unless has_starter.
std::string starter_text(const Problem& problem, const Language& language);

// "ID.cpp": a name from which `judge submit FILE` finds the problem.
std::string starter_file_name(const Problem& problem, const Language& language);

}  // namespace judge::practice
