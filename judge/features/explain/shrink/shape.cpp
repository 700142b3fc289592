#include "features/explain/shrink/shape.hpp"

#include <algorithm>
#include <map>

#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

bool is_whole_number(const std::string& text) {
    return !text.empty() && text.size() <= 19 && text.find_first_not_of("0123456789") == std::string::npos;
}

}  // namespace

Shape::Shape(std::vector<InputField> fields, const std::string& sample) : fields_(std::move(fields)) {
    if (fields_.empty() || !parse(sample)) fields_ = {{.name = "lines", .type = InputField::Type::Lines}};
}

std::optional<std::size_t> Shape::list_counted_by(std::size_t field) const {
    if (fields_[field].type != InputField::Type::Int) return std::nullopt;
    for (std::size_t list = field + 1; list < fields_.size(); ++list) {
        if (fields_[list].type == InputField::Type::Lines && fields_[list].count == fields_[field].name) return list;
    }
    return std::nullopt;
}

std::optional<Draft> Shape::parse(const std::string& input) const {
    std::vector<std::string> lines = split(input, '\n');
    std::map<std::string, std::uint64_t> counts;
    Draft draft;
    std::size_t next = 0;
    for (std::size_t field = 0; field < fields_.size(); ++field) {
        const InputField& entry = fields_[field];
        if (entry.type == InputField::Type::Lines) {
            const std::uint64_t count = entry.count.empty() ? lines.size() - next : counts[entry.count];
            if (count > lines.size() - next) return std::nullopt;
            for (std::uint64_t i = 0; i < count; ++i)
                draft.push_back({std::move(lines[next++]), Line::Role::Item, field});
            continue;
        }
        if (next == lines.size()) return std::nullopt;
        std::string& text = lines[next++];
        const bool number = entry.type == InputField::Type::Int && is_whole_number(text);
        if (!list_counted_by(field)) {
            draft.push_back({std::move(text), number ? Line::Role::Number : Line::Role::Text, field});
        } else if (number) {
            counts[entry.name] = std::stoull(text);
        } else {
            return std::nullopt;
        }
    }
    if (next != lines.size()) return std::nullopt;
    return draft;
}

std::string Shape::render(const Draft& draft) const {
    std::string input;
    auto line = draft.begin();
    for (std::size_t field = 0; field < fields_.size(); ++field) {
        if (const auto list = list_counted_by(field)) {
            input.append(std::to_string(std::ranges::count(draft, *list, &Line::field))).push_back('\n');
        }
        for (; line != draft.end() && line->field == field; ++line) input.append(line->text).push_back('\n');
    }
    return input;
}

}  // namespace judge::explain
