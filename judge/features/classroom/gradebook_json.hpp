#pragma once

// The JSON form of a gradebook, which docs/grading.md describes.

#include "features/classroom/gradebook.hpp"
#include "platform/support/json_fields.hpp"

namespace judge::classroom {

void list_fields(Fields& fields, Mark& mark);
// Lists the field "verdict", as its code.
void list_verdict(Fields& fields, Verdict& verdict);

}  // namespace judge::classroom
