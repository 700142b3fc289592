#include "features/explain/growth/input_scaler.hpp"

namespace judge::explain {

InputScaler::InputScaler(Search& search) : search_(search) {
    const Failure& failure = search.failure;
    const TimedJury& timed_jury = search.timed_jury;
    if (failure.call && timed_jury.can_generate() && timed_jury.generator().takes("{size}")) {
        call_ = failure.call;
        full_size_ = call_->size;
        return;
    }
    full_size_ = static_cast<std::int64_t>(failure.sample.input.size());
    if (!timed_jury.can_edit() || timed_jury.shape() == nullptr) return;
    std::optional<Draft> draft = read_draft(*timed_jury.shape(), failure.sample.input);
    if (draft) full_size_ = scaler_.emplace(*timed_jury.shape(), std::move(*draft), full_size_).full_size();
}

std::optional<GeneratorCall> InputScaler::call_at(std::int64_t size) const {
    if (!call_) return std::nullopt;
    return GeneratorCall{call_->family, size, call_->seed};
}

std::optional<std::string> InputScaler::input_at(std::int64_t size) {
    if (size >= full_size_) return search_.failure.sample.input;
    if (const std::optional<GeneratorCall> call = call_at(size)) return search_.timed_jury.generate(*call);
    if (!scaler_) return std::nullopt;
    std::string input = scaler_->at(size);
    if (!search_.timed_jury.is_valid(input)) return std::nullopt;
    return input;
}

}  // namespace judge::explain
