#include "core/problem/problem.hpp"

#include <algorithm>

#include "platform/support/text.hpp"

namespace judge {

const Harness* Rules::harness_for(const Language& language) const {
    auto found = harness.find(language.id);
    if (found == harness.end()) found = harness.find(language.family);
    return found == harness.end() ? nullptr : &found->second;
}

double Rules::time_factor_for(const Language& language) const {
    const auto own = time_factors.find(language.id);
    if (own != time_factors.end()) return own->second;
    return limits.exact ? 1 : language.time_factor;
}

bool Rules::takes(const Language& language) const {
    const auto lists = [&](const std::string& id) { return std::ranges::count(languages, id) > 0; };
    return (languages.empty() || lists(language.id) || lists(language.family)) &&
           (harness.empty() || harness_for(language) != nullptr);
}

std::vector<Case> Problem::samples() const {
    std::vector<Case> found;
    for (const Case& test : cases) {
        if (test.is_sample()) found.push_back(test);
    }
    return found;
}

const Solution* AuthorPrograms::main_reference() const {
    for (const Solution& reference : references) {
        if (reference.groups.empty()) return &reference;
    }
    return nullptr;
}

std::vector<const Group*> in_order_of_need(const std::vector<Group>& groups, const std::string& origin) {
    std::vector<const Group*> order;
    std::set<std::string> placed;
    const auto is_placed = [&](const std::string& name) { return placed.contains(name); };
    for (std::size_t before = 1; before != order.size();) {
        before = order.size();
        for (const Group& group : groups) {
            if (std::ranges::all_of(group.required, is_placed) && placed.insert(group.name).second)
                order.push_back(&group);
        }
    }
    std::vector<std::string> stuck;
    for (const Group& group : groups) {
        if (is_placed(group.name)) continue;
        stuck.push_back(quote(group.name));
        for (const std::string& name : group.required) {
            if (std::ranges::count(groups, name, &Group::name) > 0) continue;
            throw InputError(origin + ": the group " + stuck.back() + " requires the unknown group " + quote(name));
        }
    }
    if (!stuck.empty())
        throw InputError(origin +
                         ": these groups can never run, because of a cycle of requirements: " + join(stuck, ", "));
    return order;
}

}  // namespace judge
