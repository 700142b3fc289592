#pragma once

#include <memory>
#include <mutex>

#include "core/grader/jury.hpp"
#include "features/explain/search/budget.hpp"
#include "features/explain/shape/shape.hpp"

namespace judge::explain {

// What is known of the shape of a problem's input.
struct KnownShape {
    std::optional<Shape> shape;
    std::size_t cases = 0;  // that all or part of it was learnt from; 0 if it is all stated
    bool of_lines = false;  // it knows only lines, and so means nothing without the validator
    std::string trouble;    // why there is none
};

struct ShapeRequest {
    std::string_view stated;   // in place of the problem's own shape
    std::string_view failing;  // an input that counts as one more case
    Budget* budget = nullptr;  // without one, learning takes as long as it needs
};

// The stated shape, with any range that it leaves out learnt from the cases; else the manifest's `input`; else the
// shape that is learnt. Throws InputError for bad notation.
std::shared_ptr<const KnownShape> find_shape(Jury& jury, const ShapeRequest& request = {});

// Remembers the shape of one problem. Threads may share it.
class ShapeCache {
public:
    // The shape is learnt again only if it does not fit the failing input.
    std::shared_ptr<const KnownShape> find(Jury& jury, const ShapeRequest& request);

private:
    std::mutex mutex_;
    std::shared_ptr<const KnownShape> known_;
};

// The first stored case that does not have `shape`, and why; or "".
std::string first_misfit(const Problem& problem, const Shape& shape);

// The manifest's `input` as a shape. Without any fields, it is any lines.
Shape shape_of_fields(const std::vector<InputField>& fields);

// The cases whose inputs are stored, shortest first, and then those that are generated.
std::vector<const Case*> cases_by_size(const Problem& problem);

}  // namespace judge::explain
