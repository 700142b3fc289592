#pragma once

#include "explain/inquiry.hpp"
#include "explain/shape.hpp"

namespace judge::explain {

// The kind of input that failed, at any smaller size: from the generator, or else by cutting the input down.
class Scale {
public:
    explicit Scale(Inquiry& inquiry);

    bool is_possible() const { return recipe_ || draft_; }
    std::int64_t full_size() const { return full_size_; }
    std::optional<Recipe> recipe_at(std::int64_t size) const;
    // A valid input, or nothing.
    std::optional<std::string> input_at(std::int64_t size);

private:
    Inquiry& inquiry_;
    std::optional<Recipe> recipe_;
    std::optional<Shape> shape_;
    std::optional<Draft> draft_;
    std::int64_t full_size_ = 0;
};

}  // namespace judge::explain
