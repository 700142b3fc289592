#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "platform/support/json.hpp"

namespace judge {

// Part `index` of `count`, from 1. Items are dealt in turn, so parts differ in size by at most one.
struct Shard {
    int index = 1;
    int count = 1;

    static Shard parse(const std::string& text);  // "I/N"; throws InputError
    static Shard read(const JsonValue& value);    // {"index": I, "count": N}
    bool contains(std::size_t position) const { return static_cast<int>(position % count) == index - 1; }
};

// Reads the JSON that the shards of one run printed, given in any order, and hands each to `take` with its "kind".
// Throws InputError unless each shard is there exactly once and all of them saw the same files.
void read_shards(const std::vector<std::string>& files,
                 const std::function<void(const std::string& kind, const JsonValue& part)>& take);

}  // namespace judge
