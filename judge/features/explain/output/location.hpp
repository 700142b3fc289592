#pragma once

#include "core/report/style.hpp"
#include "features/explain/result/location.hpp"
#include "platform/support/json.hpp"

namespace judge::explain {

// The section on the line to change.
std::string format_location(const Location& location, const std::string& file, const Style& style);

void add_location(Json& json, const Location& location);

}  // namespace judge::explain
