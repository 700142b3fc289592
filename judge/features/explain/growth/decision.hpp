#pragma once

#include "features/explain/result/growth.hpp"
#include "platform/settings/language.hpp"

namespace judge::explain {

// Sets the cause, the exponent and the estimates of `growth` from its points, of which there must be at least one.
// Returns whether larger sizes could no longer change the cause. It runs nothing, so it is tested on recorded numbers.
bool decide_growth(Growth& growth, const Language& language);

}  // namespace judge::explain
