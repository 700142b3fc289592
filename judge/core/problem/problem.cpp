#include "core/problem/problem.hpp"

namespace judge {

const Harness* Rules::harness_for(const Language& language) const {
    auto found = harness.find(language.id);
    if (found == harness.end()) found = harness.find(language.family);
    return found == harness.end() ? nullptr : &found->second;
}

std::vector<Case> Problem::samples() const {
    std::vector<Case> found;
    for (const Case& test : cases) {
        if (test.group == "samples" || test.group == "sample") found.push_back(test);
    }
    return found;
}

const Reference* AuthorPrograms::main_reference() const {
    for (const Reference& reference : references) {
        if (reference.groups.empty()) return &reference;
    }
    return nullptr;
}

}  // namespace judge
