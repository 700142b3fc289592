#include "features/explain/commands/shape_checker.hpp"

#include "features/explain/shape/draft.hpp"

namespace judge {

verify::InputCheck shape_checker(const std::string& notation) {
    return [shape = explain::parse_shape(notation)](std::string_view input) {
        const std::optional<explain::Misfit> misfit = explain::find_misfit(shape, input);
        return misfit ? "line " + std::to_string(misfit->line) + ": " + misfit->cause : "";
    };
}

}  // namespace judge
