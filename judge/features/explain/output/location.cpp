#include "features/explain/output/location.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "features/explain/output/lines.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {

std::string format_location(const Location& location, const std::string& file, const Style& style) {
    const std::string heading = '\n' + style.bold("Where:");
    if (location.changes.empty()) {
        return fmt::format(
            "{} No line was found: none of the {} small changes that were tried makes every case pass.\n{}", heading,
            location.tried, location.is_complete ? "" : "  The search ended before all were tried.\n");
    }
    const auto describe = [&](const Location::Change& change) {
        const std::string line = format_source_line(file, change.line, trim(change.before), style);
        return location.shows_change ? line + labelled("becomes", escaped(trim(change.after)), style) : line;
    };
    const Location::Change& first = location.changes[0];
    const std::string cases = location.cases == 1 ? "the only case" : fmt::format("all {} cases", location.cases);
    std::string lines =
        fmt::format("{} One small change on line {} makes {} pass.\n", heading, first.line, cases) + describe(first);
    std::vector<std::string> other_lines;
    for (std::size_t other = 1; other < location.changes.size(); ++other)
        other_lines.push_back(std::to_string(location.changes[other].line));
    if (!other_lines.empty()) lines += "  So does one on line " + join(other_lines, " or ") + ".\n";
    for (std::size_t other = 1; location.shows_change && other < location.changes.size(); ++other)
        lines += describe(location.changes[other]);
    if (location.generated_inputs > 0) {
        lines += fmt::format("  The changed program also agrees with the reference on {} generated input{}.\n",
                             location.generated_inputs, location.generated_inputs == 1 ? "" : "s");
    }
    if (location.is_weak()) lines += "  With so few cases the evidence is weak: a change may fit them by chance.\n";
    return lines;
}

void add_location(Json& json, const Location& location) {
    json["edits_tried"] = location.tried;
    if (location.changes.empty()) return;
    const auto change_json = [](const Location::Change& change) {
        return Json{{"line", change.line}, {"before", change.before}, {"after", change.after}};
    };
    Json edit = change_json(location.changes[0]);
    edit.update({{"cases", location.cases},
                 {"generated_inputs", location.generated_inputs},
                 {"weak", location.is_weak()},
                 {"others", Json::array()}});
    for (std::size_t i = 1; i < location.changes.size(); ++i)
        edit["others"].push_back(change_json(location.changes[i]));
    json["edit"] = edit;
}

}  // namespace judge::explain
