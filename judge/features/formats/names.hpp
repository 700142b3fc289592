#pragma once

#include <string>
#include <string_view>

#include "features/essential/cases/reading.hpp"

namespace judge::formats {

// A problem id made from any text: "A. Two Sums!" gives "a-two-sums". Never empty.
std::string make_id(std::string_view text);
// Whether `id` may name a new problem: 1 to 64 bytes of letters and digits in any script, '-' and '_', the first not a
// '-', and not "common".
bool is_new_id(std::string_view id);

}  // namespace judge::formats
