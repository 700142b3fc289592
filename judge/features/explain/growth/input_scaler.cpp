#include "features/explain/growth/input_scaler.hpp"

#include <algorithm>

namespace judge::explain {

InputScaler::InputScaler(Search& search) : search_(search) {
    const Failure& failure = search.failure;
    const Inputs& inputs = search.inputs;
    if (failure.call && inputs.can_generate() && inputs.generator().takes("{size}")) {
        call_ = failure.call;
        full_size_ = call_->size;
        return;
    }
    full_size_ = static_cast<std::int64_t>(failure.sample.input.size());
    size_name_ = "bytes";
    if (!inputs.can_edit() || inputs.shape() == nullptr) return;
    const Shape& shape = *inputs.shape();
    const std::optional<Draft> draft = read_draft(shape, failure.sample.input);
    if (!draft || scaler_.emplace(shape, *draft, full_size_).full_size() == full_size_) return;
    // A short input is scaled by its largest number.
    full_size_ = scaler_->full_size();
    for (NodeId id = shape.nodes.size() - 1; id > kRoot; --id) {
        if (shape[id].is_number() && std::ranges::count((*draft)[id].numbers, full_size_) > 0)
            size_name_ = shape[id].name;
    }
}

std::int64_t InputScaler::largest_size() const {
    const Problem& problem = search_.jury.problem();
    if (call_ && problem.max_size > 0) return std::max(full_size_, problem.max_size);
    if (!call_ && size_name_ != "bytes") return full_size_;
    std::int64_t largest = full_size_;
    for (const Case& test : problem.cases) {
        const std::int64_t bytes =
            test.input.file.empty() ? std::ssize(test.input.text) : open_file(test.input.file).size();
        largest = std::max(largest, call_ ? call_of(test, problem).value_or(GeneratorCall()).size : bytes);
    }
    return largest;
}

std::optional<GeneratorCall> InputScaler::call_at(std::int64_t size) const {
    if (!call_) return std::nullopt;
    return GeneratorCall{call_->family, size, call_->seed};
}

std::optional<std::string> InputScaler::input_at(std::int64_t size) {
    if (size >= full_size_) return search_.failure.sample.input;
    if (const std::optional<GeneratorCall> call = call_at(size)) return search_.inputs.generate(*call);
    if (!scaler_) return std::nullopt;
    std::string input = scaler_->at(size);
    if (!search_.inputs.is_valid(input)) return std::nullopt;
    return input;
}

}  // namespace judge::explain
