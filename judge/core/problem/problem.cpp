#include "core/problem/problem.hpp"

namespace judge {

const Reference* Problem::main_reference() const {
    for (const Reference& reference : references) {
        if (reference.groups.empty()) return &reference;
    }
    return nullptr;
}

}  // namespace judge
