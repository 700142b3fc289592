#pragma once

#include <cstddef>
#include <string>

namespace judge {

// Part `index` of `count`, from 1. Items are dealt in turn, so parts differ in size by at most one.
struct Shard {
    int index = 1;
    int count = 1;

    static Shard parse(const std::string& text);  // "I/N"; throws InputError
    bool holds(std::size_t position) const { return static_cast<int>(position % count) == index - 1; }
};

}  // namespace judge
