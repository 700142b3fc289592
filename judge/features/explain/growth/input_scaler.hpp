#pragma once

#include "features/explain/search/search.hpp"
#include "features/explain/shape/repair.hpp"

namespace judge::explain {

// The kind of input that failed, at any smaller size: from the generator, or else by cutting the input down.
class InputScaler {
public:
    explicit InputScaler(Search& search);

    bool is_possible() const { return call_ || scaler_; }
    // What the sizes count: see Growth::size_name.
    const std::string& size_name() const { return size_name_; }
    std::int64_t full_size() const { return full_size_; }
    // The largest size that the problem has. The case that failed first is often far smaller.
    std::int64_t largest_size() const;
    std::optional<GeneratorCall> call_at(std::int64_t size) const;
    // A valid input, or nothing.
    std::optional<std::string> input_at(std::int64_t size);

private:
    Search& search_;
    std::optional<GeneratorCall> call_;
    std::optional<Scaler> scaler_;
    std::int64_t full_size_ = 0;
    std::string size_name_ = "n";
};

}  // namespace judge::explain
