#include "features/essential/cases/reading.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "platform/support/text.hpp"

namespace judge::formats {
namespace {

bool is_not_control(unsigned char byte) {
    return byte >= ' ' && byte != 0x7f;
}

}  // namespace

std::string plain_id(std::string_view text) {
    return safe_name(lowercase(text), 64, '-',
                     [](unsigned char byte) { return is_word_byte(byte) || byte == '_' || byte > 127; });
}

std::string make_title(std::string_view text) {
    return std::string(trim(safe_name(trim(text), 200, ' ', is_not_control)));
}

std::string name_some(const std::vector<std::string>& names) {
    constexpr std::size_t kShown = 30;
    const std::size_t shown = std::min(names.size(), kShown);
    std::string text = printable(join({names.begin(), names.begin() + shown}, ", "));
    if (shown < names.size()) text += fmt::format(" and {} more", names.size() - shown);
    return text;
}

void finish_cases(Problem& problem, const std::string& origin) {
    if (problem.cases.size() > kMaxCases) {
        throw InputError(fmt::format("{}: {} cases, and the limit is {}", origin, problem.cases.size(), kMaxCases));
    }
    std::unordered_map<std::string, int> uses;
    std::unordered_set<std::string> groups;
    for (const Group& group : problem.groups) groups.insert(group.name);
    for (Case& test : problem.cases) {
        std::string base = safe_name(test.name, 180, '_', is_not_control);
        std::replace_if(
            base.begin(), base.end(), [](char byte) { return byte == '/' || byte == '\\'; }, '-');
        if (base.find_first_not_of('.') == std::string::npos) base = "case";
        test.name = base;
        while (!uses.emplace(test.name, 1).second) test.name = fmt::format("{}-{}", base, ++uses[base]);
        test.group = safe_name(test.group, 180, '_', is_not_control);
        if (!test.group.empty() && groups.insert(test.group).second) problem.groups.push_back({test.group});
    }
}

}  // namespace judge::formats
