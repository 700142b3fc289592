#pragma once

#include <string>
#include <variant>
#include <vector>

#include "features/classroom/gradebook.hpp"

namespace judge::classroom {

// The joined parts of `judge verify --shard I/N --json`.
struct MergedVerification {
    bool ok = true;
    std::string text;  // a line for each problem
    std::string json;  // as one run would have printed it
};

// Joins the JSON that the shards of one run printed, given in any order. Throws InputError unless each shard is there
// exactly once and all of them saw the same files.
std::variant<Gradebook, MergedVerification> merge_parts(const std::vector<std::string>& files);

}  // namespace judge::classroom
