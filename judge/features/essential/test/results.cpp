#include "features/essential/test/results.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>

#include "platform/support/text.hpp"

namespace judge::repository {
namespace {

std::string number_of(std::ptrdiff_t count, const char* one, const char* several) {
    return fmt::format("{} {}", count, count == 1 ? one : several);
}

std::string reason_for(const SolutionResult& result) {
    const Finding& finding = result.finding;
    std::string reason = (finding.failed_case.empty() ? "" : finding.failed_case + ": ") + finding.message;
    if (parse_integer(finding.failed_case)) reason.insert(0, "case ");
    if (finding.line > 0) reason = fmt::format("line {}: {}", finding.line, reason);
    if (result.is_known_failure()) return reason + " (a known failure)";
    if (result.solution->expected == Verdict::AC) return reason;
    return reason +
           fmt::format("{}(judge.json expects {})", reason.empty() ? "" : " ", verdict_code(result.solution->expected));
}

}  // namespace

std::string common_cause(const SolutionResult& result) {
    const Finding& finding = result.finding;
    if (finding.verdict == Verdict::JE && finding.failed_case.empty()) return finding.message;
    if (finding.missing_header.empty()) return "";
    return fmt::format(
        R"(the header {} was not found; name the folder that has it with -I DIR, or under "include_dirs" in judge.json)",
        finding.missing_header);
}

std::string format_result(const SolutionResult& result, const Style& style) {
    const Verdict verdict = result.finding.verdict;
    const std::string line = result.solution->file.string() + "   " + reason_for(result);
    return style.hang(style.verdict(verdict, fmt::format("{:<5}", verdict_code(verdict))), trim(one_line(line)));
}

std::string format_common_causes(const TestResults& results, const Style& style) {
    std::map<std::string, std::vector<const SolutionResult*>> groups;
    for (const SolutionResult& result : results.solutions) {
        if (const std::string cause = common_cause(result); !cause.empty()) groups[cause].push_back(&result);
    }
    std::string text;
    for (const auto& [cause, members] : groups) {
        const Verdict verdict = members[0]->finding.verdict;
        const std::string others =
            members.size() > 1 ? " and " + number_of(std::ssize(members) - 1, "other", "others") : "";
        text += style.hang(style.verdict(verdict, fmt::format("{:<5}", verdict_code(verdict))),
                           one_line(fmt::format("{}{}   {}", members[0]->solution->file.string(), others, cause)));
    }
    return text;
}

std::string format_counts(const TestResults& results) {
    std::ptrdiff_t passed = 0, unchanged = 0, known = 0, mended = 0;
    for (const SolutionResult& result : results.solutions) {
        known += result.is_known_failure();
        if (result.finding.verdict != Verdict::AC) continue;
        ++passed;
        unchanged += result.reused;
        mended += result.solution->expected != Verdict::AC;
    }
    const std::ptrdiff_t total = std::ssize(results.solutions);
    std::string text = fmt::format("{}: {} passed", number_of(total, "solution", "solutions"), passed);
    if (unchanged > 0) text += fmt::format(" ({} unchanged)", unchanged);
    if (known > 0) text += ", " + number_of(known, "known failure", "known failures");
    if (total > passed + known) text += fmt::format(", {} failed", total - passed - known);
    text += '.';
    const auto add_count = [&](std::ptrdiff_t count, const char* one, const char* several) {
        if (count > 0) text += ' ' + number_of(count, one, several) + '.';
    };
    const auto skipped = [&](Skipped::Kind kind) { return std::ranges::count(results.skipped, kind, &Skipped::kind); };
    add_count(mended, "known failure now passes", "known failures now pass");
    add_count(skipped(Skipped::Kind::Undecided), "file could not be judged", "files could not be judged");
    add_count(skipped(Skipped::Kind::NoCases), "file has no cases", "files have no cases");
    add_count(skipped(Skipped::Kind::NotASolution), "other file is left out", "other files are left out");
    return text;
}

std::string format_json(const TestResults& results, bool ok) {
    Json document = {{"format", 1},
                     {"ok", ok},
                     {"solutions", Json::array()},
                     {"skipped", Json::array()},
                     {"errors", results.config_errors}};
    for (const SolutionResult& result : results.solutions) {
        const Finding& finding = result.finding;
        Json row = {{"file", result.solution->file.string()},
                    {"problem", result.solution->problem.problem},
                    {"verdict", verdict_code(finding.verdict)},
                    {"expected", verdict_code(result.solution->expected)},
                    {"reused", result.reused},
                    {"cpu_ms", finding.cpu_ms}};
        if (!finding.failed_case.empty()) row["case"] = finding.failed_case;
        if (!finding.message.empty()) row["message"] = finding.message;
        if (finding.line > 0) row["line"] = finding.line;
        if (!finding.missing_header.empty()) row["missing_header"] = finding.missing_header;
        if (!result.notes.empty()) row["notes"] = result.notes;
        document["solutions"].push_back(std::move(row));
    }
    for (const Skipped& each : results.skipped)
        document["skipped"].push_back({{"file", each.file.string()}, {"reason", each.reason}});
    return dump_json(document) + '\n';
}

std::vector<ci::Result> ci_results(const TestResults& results, bool causes_once) {
    using Status = ci::Result::Status;
    std::vector<ci::Result> rows;
    for (const std::string& error : results.config_errors)
        rows.push_back({kConfigName, kConfigName, Status::Error, error});
    std::set<std::string> causes;
    for (const SolutionResult& result : results.solutions) {
        const std::string cause = result.is_ok() ? "" : common_cause(result);
        if (causes_once && !cause.empty() && !causes.insert(cause).second) continue;
        const Finding& finding = result.finding;
        const fs::path& file = result.solution->file;
        ci::Result row{.suite = file.has_parent_path() ? file.parent_path() : ".",
                       .name = file,
                       .file = file,
                       .line = finding.line,
                       .seconds = result.seconds};
        if (finding.verdict != Verdict::AC) {
            row.status = result.is_ok()                   ? Status::Skipped
                         : finding.verdict == Verdict::JE ? Status::Error
                                                          : Status::Failed;
            row.message =
                fmt::format("{}: {}", verdict_code(finding.verdict), cause.empty() ? reason_for(result) : cause);
            row.details = finding.details;
        }
        rows.push_back(std::move(row));
    }
    std::ranges::stable_sort(rows, {}, &ci::Result::suite);
    return rows;
}

void record_failures(const TestResults& results) {
    std::map<fs::path, std::map<std::string, Verdict>> verdicts;  // by the folder of the judge.json
    for (const SolutionResult& result : results.solutions) {
        const fs::path& folder = result.solution->expect_folder;
        const fs::path file = fs::absolute(result.solution->file).lexically_normal().lexically_relative(folder);
        if (result.finding.verdict != Verdict::JE) verdicts[folder][file] = result.finding.verdict;
    }
    for (auto& entry : verdicts) {
        edit_config(entry.first, [&folder = entry.first, &today = entry.second](Json& document) {
            const Json before = document.value("expect", Json());
            for (const auto& old : before.items()) {
                if (fs::exists(folder / old.key()))
                    today.emplace(fs::path(old.key()).lexically_normal(),
                                  parse_verdict(old.value().get<std::string>()).value_or(Verdict::AC));
            }
            Json::object_t expect;  // appended to directly, since inserting searches all its keys
            for (const auto& [file, verdict] : today) {
                if (verdict != Verdict::AC) expect.emplace_back(file, verdict_code(verdict));
            }
            if (!expect.empty() || document.contains("expect")) document["expect"] = std::move(expect);
        });
    }
}

}  // namespace judge::repository
