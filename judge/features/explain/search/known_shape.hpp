#pragma once

#include <memory>

#include "core/grader/jury.hpp"
#include "features/explain/shape/shape.hpp"

namespace judge::explain {

// What is known of the shape of a problem's input.
struct KnownShape {
    std::optional<Shape> shape;
    std::size_t cases = 0;  // that all or part of it was learnt from; 0 if it is all stated
    bool of_lines = false;  // it knows only lines, and so means nothing without the validator
    std::string trouble;    // why there is none
};

// The shape that the problem states, with any range that it leaves out learnt from the cases; else its `input`; else
// the one that is learnt. `failing` counts as one more case. Throws InputError for bad notation.
std::shared_ptr<const KnownShape> find_shape(Jury& jury, const std::string& failing = "");

// The first stored case that does not have `shape`, and why; or "".
std::string first_misfit(const Problem& problem, const Shape& shape);

// The manifest's `input` as a shape. Without any fields, it is any lines.
Shape shape_of_fields(const std::vector<InputField>& fields);

// The cases whose inputs are stored, shortest first, and then those that are generated.
std::vector<const Case*> cases_by_size(const Problem& problem);

}  // namespace judge::explain
