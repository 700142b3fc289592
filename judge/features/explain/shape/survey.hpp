#pragma once

#include <array>

#include "features/explain/shape/learn.hpp"

namespace judge::explain {

// How an item compares with an earlier number.
struct Relation {
    NodeId name = kNoNode;
    std::int64_t least = INT64_MAX;  // of the item minus that
    std::int64_t most = -INT64_MAX;
    bool equal = false;
};

// What the cases show of one node.
struct Survey {
    std::int64_t least = INT64_MAX;
    std::int64_t most = -INT64_MAX;
    std::size_t samples = 0;
    std::size_t unround = 0;  // of those; setters like multiples of ten, which says nothing of what is allowed
    std::array<bool, 256> letters{};
    std::vector<Relation> relations;
};

// A Survey for each node, from one pass over the drafts.
std::vector<Survey> survey_drafts(const Shape& shape, const std::vector<Draft>& drafts, const Evidence& evidence);

}  // namespace judge::explain
