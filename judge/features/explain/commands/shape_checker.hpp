#pragma once

#include "features/essential/verify/verify.hpp"

namespace judge {

// Gives `verify` the explain feature's check of inputs against a stated shape. Throws InputError for bad notation.
verify::InputCheck shape_checker(const std::string& notation);

}  // namespace judge
