#include "features/classroom/name_pattern.hpp"

#include <algorithm>
#include <set>

#include "platform/support/text.hpp"

namespace judge::classroom {

// Backtracking that remembers its dead ends, so that no pattern takes exponential time.
struct NamePattern::Search {
    const Test& is_student;
    const Test& is_problem;
    Match found;
    std::set<std::pair<std::size_t, std::size_t>> dead_ends;

    bool fits(std::string_view pattern, std::string_view name) {
        const std::string_view literal = pattern.substr(0, pattern.find_first_of("{*"));
        if (lowercase(name.substr(0, literal.size())) != literal) return false;
        pattern.remove_prefix(literal.size());
        name.remove_prefix(literal.size());
        if (pattern.empty()) return name.empty();
        if (!dead_ends.emplace(pattern.size(), name.size()).second) return false;
        const std::string_view field = pattern.substr(0, pattern.find_first_of("}*") + 1);
        const Test& test = field == "{student}" ? is_student : field == "{problem}" ? is_problem : Test();
        const std::size_t most =
            std::min(name.size(), field == "{number}" ? name.find_first_not_of("0123456789")
                                                      : name.find_first_of(field == "{ext}" ? "./" : "/"));
        for (std::size_t step = 0; step <= most; ++step) {
            const std::string_view part = name.substr(0, test ? most - step : step);
            const bool fills = part.empty() ? field == "*" : !test || test(part);
            if (!fills || !fits(pattern.substr(field.size()), name.substr(part.size()))) continue;
            if (field == "{student}") found.student = part;
            if (field == "{problem}") found.problem = part;
            if (field == "{number}") found.number = part;
            return true;
        }
        return false;
    }
};

NamePattern::NamePattern(const std::string& text) : text_(lowercase(text)) {
    const auto refuse = [&](const char* cause) { throw InputError("--pattern " + quote(text) + ": " + cause); };
    if (text.size() > 255) refuse("longer than 255 bytes");
    std::string literals = text;
    for (const char* field : {"{student}", "{problem}", "{number}", "{ext}"})
        literals = replace_all(literals, field, "*");
    if (contains_any(literals, {"{", "}"})) refuse("the fields are {student}, {problem}, {number}, {ext} and *");
    if (!contains(text, "{student}") || text.find("{student}") != text.rfind("{student}"))
        refuse("it needs {student} exactly once");
    if (text.find("{problem}") != text.rfind("{problem}")) refuse("it may have {problem} only once");
}

bool NamePattern::names_problem() const {
    return contains(text_, "{problem}");
}

std::optional<NamePattern::Match> NamePattern::match(const fs::path& path, const Test& is_student,
                                                     const Test& is_problem) const {
    std::vector<std::string> parts = split(path.string(), '/');
    const std::ptrdiff_t depth = 1 + std::ranges::count(text_, '/');
    if (std::ssize(parts) < depth) return std::nullopt;
    parts.erase(parts.begin(), parts.end() - depth);
    const std::string whole = join(parts, "/");
    for (const std::size_t length : {whole.size() - path.extension().string().size(), whole.size()}) {
        Search search{is_student, is_problem};
        if (search.fits(text_, std::string_view(whole).substr(0, length))) return search.found;
    }
    return std::nullopt;
}

}  // namespace judge::classroom
