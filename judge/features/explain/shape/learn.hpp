#pragma once

#include <functional>

#include "features/explain/shape/draft.hpp"

namespace judge::explain {

// What a shape is learnt from. Learning has three steps: learn_layout, learn_ranges and name_nodes.
struct Evidence {
    std::vector<std::string> inputs;  // shortest first
    bool has_validator = false;       // a validator rejects wrong guesses, so sizes may safely go down to 1
    // Learning calls this often, from any thread. It may end the learning by throwing.
    std::function<void()> pace = [] {};

    // Whether the inputs are no more than a statement's samples, which show a layout but not its bounds.
    bool are_samples() const;
    // Whether nothing else makes up for that.
    bool is_scant() const { return are_samples() && !has_validator; }
};

// The simplest layout that reads every input, with those inputs as Drafts. It has no ranges yet.
std::optional<Shape> learn_layout(const Evidence& evidence, std::vector<Draft>& drafts);

// Gives each item that has no range of its own the range and the properties that hold in all the drafts.
void learn_ranges(Shape& shape, const std::vector<Draft>& drafts, const Evidence& evidence);

// Reads the inputs on all cores. Returns the first that does not fit, with the reason.
std::optional<std::pair<std::size_t, Misfit>> read_drafts(const Shape& shape, const Evidence& evidence,
                                                          std::vector<Draft>& drafts);

// Gives each node that has no name one that a statement would.
void name_nodes(Shape& shape);

}  // namespace judge::explain
