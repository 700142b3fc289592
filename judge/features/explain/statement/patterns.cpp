#include "features/explain/statement/patterns.hpp"

#include <map>
#include <mutex>
#include <regex>

#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

const std::regex& compiled(const std::string& pattern) {
    static std::mutex mutex;
    static std::map<std::string, std::regex> cache;
    const std::lock_guard lock(mutex);
    if (const auto found = cache.find(pattern); found != cache.end()) return found->second;
    const std::string with_variables = replace_all(pattern, "{v}", R"(\b[A-Za-z](?:\[[^\]]*\]+|\b))");
    return cache[pattern] = replace_all(with_variables, "{e}", R"(\b(?:\d+[*^]?)?[A-Za-z]\b(?:[-+*]\w\b)*)");
}

}  // namespace

bool has_match(const std::string& text, const std::string& pattern) {
    return std::regex_search(text, compiled(pattern));
}

Groups first_match(const std::string& text, const std::string& pattern) {
    std::smatch match;
    return std::regex_search(text, match, compiled(pattern)) ? Groups(match.begin(), match.end()) : Groups{};
}

std::vector<Groups> all_matches(const std::string& text, const std::string& pattern) {
    std::vector<Groups> matches;
    for (std::sregex_iterator match(text.begin(), text.end(), compiled(pattern)), end; match != end; ++match)
        matches.emplace_back(match->begin(), match->end());
    return matches;
}

std::string replace_matches(const std::string& text, const std::string& pattern, const std::string& replacement) {
    return std::regex_replace(text, compiled(pattern), replacement);
}

}  // namespace judge::explain
