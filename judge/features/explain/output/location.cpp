#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "features/explain/output/lines.hpp"
#include "features/explain/output/sentences.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// In the order of Location::Outcome.
constexpr const char* kOutcomeNames[] = {"found",       "none-works",     "out-of-time",
                                         "interrupted", "not-repeatable", "source-too-long"};

// One sentence that names no flag, since the practice page shows it too.
std::string location_summary(const Location& location) {
    using Outcome = Location::Outcome;
    const std::string tried = counted(location.tried, "small change");
    const std::string progress =
        location.tried == 0 ? "before any change was tried" : "after " + tried + ", so one that works may remain";
    switch (location.outcome) {
        case Outcome::Found:
            return fmt::format("One small change on line {} makes {} pass.", location.changes[0].line,
                               location.cases == 1 ? "the only case" : fmt::format("all {} cases", location.cases));
        case Outcome::OutOfTime:
            return "The time ran out " + progress + '.';
        case Outcome::Interrupted:
            return "The search was interrupted " + progress + '.';
        case Outcome::NotRepeatable:
            return "No line is named: the program's runs on one input differ, so a change could pass by luck.";
        case Outcome::SourceTooLong:
            return fmt::format("No line was looked for, as the source is longer than {} KB.",
                               kMostSourceBytesToLocate / 1000);
        default:
            if (location.tried == 0) return "No line was found: no small change to this program could be tried.";
            return fmt::format("No line was found: the judge tried {}, and none of them makes every case pass{}.",
                               tried, location.generated_inputs > 0 ? " and agrees with the reference" : "");
    }
}

}  // namespace

std::string describe_edits_tried(std::size_t tried, std::size_t planned) {
    return fmt::format("trying small changes: {} of {}", tried, planned);
}

std::string format_location(const Location& location, const std::string& file, const Style& style) {
    std::string lines = fmt::format("\n{} {}\n", style.bold("Where:"), location_summary(location));
    if (location.outcome == Location::Outcome::OutOfTime)
        lines += fmt::format("  Allow more with --explain-seconds {:g}.\n", std::max(60.0, 4 * location.seconds));
    if (location.changes.empty()) return lines;
    const auto describe = [&](const Location::Change& change) {
        const std::string line = format_source_line(file, change.line, trim(change.before), style);
        return location.shows_change ? line + labelled("becomes", escaped(trim(change.after)), style) : line;
    };
    lines += describe(location.changes[0]);
    std::vector<std::string> other_lines;
    for (std::size_t other = 1; other < location.changes.size(); ++other)
        other_lines.push_back(std::to_string(location.changes[other].line));
    if (!other_lines.empty()) lines += "  So does one on line " + join(other_lines, " or ") + ".\n";
    for (std::size_t other = 1; location.shows_change && other < location.changes.size(); ++other)
        lines += describe(location.changes[other]);
    if (const std::size_t count = location.generated_inputs; count > 0)
        lines += "  The changed program also agrees with the reference on " + counted(count, "generated input") + ".\n";
    if (location.is_weak()) lines += "  With so few cases the evidence is weak: a change may fit them by chance.\n";
    return lines;
}

void add_location(Json& json, const Location& location) {
    json["edits_tried"] = location.tried;
    json["line_search"] = {{"outcome", kOutcomeNames[static_cast<int>(location.outcome)]},
                           {"summary", location_summary(location)},
                           {"seconds", location.seconds}};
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
