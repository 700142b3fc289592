#pragma once

#include <string>
#include <vector>

#include "platform/support/json.hpp"

namespace judge::verify {

// The joined parts of `judge verify --shard I/N --json`.
struct Merged {
    bool ok = true;
    std::string text;  // a line for each problem
    std::string json;  // as one run would have printed it
};

// Throws InputError unless each problem is in exactly one of `parts`.
Merged merge(const std::vector<JsonValue>& parts);

}  // namespace judge::verify
