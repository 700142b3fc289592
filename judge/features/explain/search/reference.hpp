#pragma once

#include <future>

#include "features/explain/search/timed_jury.hpp"

namespace judge::explain {

// Whether the reference is one that `verify` has not vouched for on inputs of every kind.
bool has_unproven_reference(const Problem& problem);

// Tries the reference on the cases that it can finish, `first` before the others. Returns what is wrong with it, or "".
// It also sets how long the reference may take from then on.
std::string check_reference(Jury& jury, TimedJury& timed_jury, Budget& budget, const Case* first = nullptr);

// Starts to build a C or C++ reference with the sanitizers. The result is empty in other languages.
std::future<std::optional<Program>> build_careful_reference(Jury& jury, bool now);

}  // namespace judge::explain
