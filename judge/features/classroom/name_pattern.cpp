#include "features/classroom/name_pattern.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "platform/support/text.hpp"

namespace judge::classroom {

// Backtracking that remembers its dead ends, so that no pattern takes exponential time.
struct NamePattern::Search {
    const std::vector<Piece>& pieces;
    std::string_view name;
    const Test& is_student;
    const Test& is_problem;
    Match found;
    std::set<std::pair<std::size_t, std::size_t>> dead_ends;

    bool fits(Piece::Kind kind, std::string_view part) const {
        if (part.empty()) return kind == Piece::Kind::Anything;
        switch (kind) {
            case Piece::Kind::Student:
                return !is_student || is_student(part);
            case Piece::Kind::Problem:
                return !is_problem || is_problem(part);
            case Piece::Kind::Number:
                return part.find_first_not_of("0123456789") == std::string_view::npos;
            case Piece::Kind::Extension:
                return part.find('.') == std::string_view::npos;
            default:
                return true;
        }
    }

    bool from(std::size_t index, std::size_t position) {
        if (index == pieces.size()) return position == name.size();
        if (!dead_ends.emplace(index, position).second) return false;
        const Piece& piece = pieces[index];
        const std::string_view rest = name.substr(position);
        if (piece.kind == Piece::Kind::Literal) {
            return lowercase(rest.substr(0, piece.literal.size())) == piece.literal &&
                   from(index + 1, position + piece.literal.size());
        }
        const bool longest_first =
            (piece.kind == Piece::Kind::Student && is_student) || (piece.kind == Piece::Kind::Problem && is_problem);
        const std::size_t most = std::min(rest.size(), rest.find('/'));
        for (std::size_t step = 0; step <= most; ++step) {
            const std::string_view part = rest.substr(0, longest_first ? most - step : step);
            if (!fits(piece.kind, part) || !from(index + 1, position + part.size())) continue;
            if (piece.kind == Piece::Kind::Student) found.student = part;
            if (piece.kind == Piece::Kind::Problem) found.problem = part;
            if (piece.kind == Piece::Kind::Number) found.number = part;
            return true;
        }
        return false;
    }
};

NamePattern::NamePattern(const std::string& text) : depth_(1 + std::ranges::count(text, '/')) {
    const std::map<std::string, Piece::Kind> fields = {{"{student}", Piece::Kind::Student},
                                                       {"{problem}", Piece::Kind::Problem},
                                                       {"{number}", Piece::Kind::Number},
                                                       {"{ext}", Piece::Kind::Extension},
                                                       {"*", Piece::Kind::Anything}};
    const auto refuse = [&](const char* cause) {
        throw InputError(fmt::format("--pattern {}: {}", quote(text), cause));
    };
    if (text.size() > 255) refuse("longer than 255 bytes");
    for (std::size_t position = 0; position < text.size();) {
        const std::string_view rest = std::string_view(text).substr(position);
        const auto field = std::ranges::find_if(fields, [&](const auto& row) { return rest.starts_with(row.first); });
        if (field != fields.end()) {
            pieces_.push_back({field->second, ""});
            position += field->first.size();
            continue;
        }
        const std::string_view literal = rest.substr(0, rest.find_first_of("{}*"));
        if (literal.empty()) refuse("the fields are {student}, {problem}, {number}, {ext} and *");
        pieces_.push_back({Piece::Kind::Literal, lowercase(literal)});
        position += literal.size();
    }
    if (std::ranges::count(pieces_, Piece::Kind::Student, &Piece::kind) != 1) refuse("it needs {student} exactly once");
    if (std::ranges::count(pieces_, Piece::Kind::Problem, &Piece::kind) > 1) refuse("it may have {problem} only once");
}

bool NamePattern::names_problem() const {
    return std::ranges::count(pieces_, Piece::Kind::Problem, &Piece::kind) > 0;
}

std::optional<NamePattern::Match> NamePattern::match(const fs::path& path, const Test& is_student,
                                                     const Test& is_problem) const {
    std::vector<std::string> parts = split(path.string(), '/');
    if (parts.size() < depth_) return std::nullopt;
    parts.erase(parts.begin(), parts.end() - static_cast<std::ptrdiff_t>(depth_));
    const std::string whole = join(parts, "/");
    for (const std::size_t length : {whole.size() - path.extension().string().size(), whole.size()}) {
        Search search{pieces_, std::string_view(whole).substr(0, length), is_student, is_problem};
        if (search.from(0, 0)) return search.found;
    }
    return std::nullopt;
}

}  // namespace judge::classroom
