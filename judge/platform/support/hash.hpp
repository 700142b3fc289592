#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "platform/support/fd.hpp"

namespace judge {

// SHA-256, as 64 lower-case hexadecimal digits.
std::string sha256(std::string_view bytes);
std::string sha256(const Fd& file);
// A hash of several parts, which differs when a boundary between them moves.
std::string sha256_of_parts(const std::vector<std::string>& parts);

}  // namespace judge
