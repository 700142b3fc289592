#pragma once

#include "core/problem/problem.hpp"
#include "platform/support/json.hpp"

namespace judge::formats {

// Whether this is what Competitive Companion sends, or what cph keeps in a .prob file.
bool is_companion(const JsonValue& document);

// The title, the limits and the tests (sample-1, ... in the group "samples"); the id is made from the title. Throws
// InputError for an empty list of tests and for what cannot be judged from samples: interaction, input from files.
Problem read_companion(const JsonValue& document);

}  // namespace judge::formats
