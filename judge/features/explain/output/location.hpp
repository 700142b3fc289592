#pragma once

#include "core/report/style.hpp"
#include "features/explain/result/location.hpp"
#include "platform/support/json.hpp"

namespace judge::explain {

// The label that shows the progress of the search.
std::string describe_edits_tried(std::size_t tried, std::size_t planned);
// The section on the line to change.
std::string format_location(const Location& location, const std::string& file, const Style& style);

void add_location(Json& json, const Location& location);

}  // namespace judge::explain
