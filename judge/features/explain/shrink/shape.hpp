#pragma once

#include <string>
#include <vector>

#include "core/problem/problem.hpp"

namespace judge::explain {

// One line of an input that may be edited.
struct Line {
    enum class Role {
        Text,    // always there
        Item,    // one of a list, so it may be dropped
        Number,  // a whole number that counts no list
    };
    std::string text;
    Role role = Role::Text;
    std::size_t field = 0;  // its entry in the input's description
};

// An input without its count lines, which follow from the rest.
using Draft = std::vector<Line>;

// All that the shrinker knows about a problem: the description of its input.
class Shape {
public:
    // If `sample` does not fit the description, or there is none, inputs are read as one list of lines.
    Shape(std::vector<InputField> fields, const std::string& sample);

    std::optional<Draft> parse(const std::string& input) const;
    std::string render(const Draft& draft) const;

private:
    // The first list that field number `field` counts.
    std::optional<std::size_t> list_counted_by(std::size_t field) const;

    std::vector<InputField> fields_;
};

}  // namespace judge::explain
