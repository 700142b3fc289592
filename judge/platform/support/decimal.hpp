#pragma once

#include <string_view>

namespace judge {

// How far apart two decimal numbers are, such as "-1.5e3" and "+7". The result is right to 18 digits however many the
// two have in common.
long double decimal_distance(std::string_view left, std::string_view right);

}  // namespace judge
