#pragma once

#include <string>
#include <vector>

#include "features/classroom/intake.hpp"

namespace judge::classroom {

// A hash that is equal for programs that differ only in comments, spacing and the choice of names. It is empty for a
// program so short that two people may well write it alike.
std::string outline(const std::string& source, const Language& language);

// The sets of judged files with one outline, and those with a reference's.
std::vector<Copies> find_copies(const Intake& intake, const Assignment& assignment, const Languages& languages);

}  // namespace judge::classroom
