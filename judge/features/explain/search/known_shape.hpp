#pragma once

#include <memory>

#include "core/grader/jury.hpp"
#include "features/explain/search/budget.hpp"
#include "features/explain/shape/shape.hpp"

namespace judge::explain {

// What is known of the shape of a problem's input.
struct KnownShape {
    std::optional<Shape> shape;
    std::size_t cases = 0;              // that all or part of it was learnt from; 0 if it is all stated
    bool of_lines = false;              // it knows only lines, and so means nothing without the validator
    std::string trouble;                // why there is none
    fs::path statement;                 // from which it was read, if it was
    std::vector<std::string> warnings;  // why inputs of this shape may be invalid
    // Bounds that were learnt one by one may not be reachable together, so no list should outgrow those of the cases.
    std::int64_t most_items = INT64_MAX;
};

struct ShapeRequest {
    std::string_view stated;           // in place of the problem's own shape
    std::string_view failing;          // an input that counts as one more case
    Budget* budget = nullptr;          // without one, learning takes as long as it needs
    fs::path statement;                // in place of the statement.md or statement.txt beside the cases
    bool even_if_interactive = false;  // the shape is then that of the interactor's input
};

// The stated shape, with any range that it leaves out learnt from the cases; else the manifest's `input`; else the
// shape that the statement describes; else the one that is learnt. Throws InputError for bad notation.
std::shared_ptr<const KnownShape> find_shape(Jury& jury, const ShapeRequest& request = {});

// Stores a shape with the problem's cases, and returns the file. Throws InputError if they have no place for it.
fs::path save_shape(const Problem& problem, const std::string& text);

// The first stored case that does not have `shape`, and why; or "".
std::string first_misfit(const Problem& problem, const Shape& shape);

// The manifest's `input` as a shape. Without any fields, it is any lines.
Shape shape_of_fields(const std::vector<InputField>& fields);

// The cases whose inputs are stored, shortest first, and then those that are generated.
std::vector<const Case*> cases_by_size(const Problem& problem);

}  // namespace judge::explain
