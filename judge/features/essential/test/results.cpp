#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <nlohmann/json.hpp>

#include "features/essential/attempt/config.hpp"
#include "features/essential/test/repository.hpp"
#include "platform/support/text.hpp"

namespace judge::repository {
namespace {

std::string reason_for(const SourceFile& source) {
    const Finding& finding = source.finding;
    if (!source.is_solution()) return finding.message;
    std::string reason = finding.message;
    if (!finding.missing_header.empty())
        reason += R"(; name the header's folder with -I DIR, or under "include_dirs" in judge.json)";
    if (!finding.failed_case.empty())
        reason.insert(0, (parse_integer(finding.failed_case) ? "case " : "") + finding.failed_case + ": ");
    if (finding.line > 0) reason.insert(0, fmt::format("line {}: ", finding.line));
    if (source.expected != Verdict::AC)
        reason += fmt::format(" (judge.json expects {})", verdict_code(source.expected));
    return reason;
}

}  // namespace

SourceFiles distinct_failures(const SourceFiles& files) {
    const auto cause_of = [](const Finding& finding) {
        return finding.verdict == Verdict::JE && finding.failed_case.empty() ? finding.message : finding.missing_header;
    };
    SourceFiles failures;
    std::map<std::string, int> counts;  // by cause
    for (const SourceFile& source : files) {
        const std::string cause = cause_of(source.finding);
        if (source.fails() && (cause.empty() || ++counts[cause] == 1)) failures.push_back(source);
    }
    for (SourceFile& source : failures) {
        if (const int count = counts[cause_of(source.finding)]; count > 1)
            source.finding.message += fmt::format(" ({} solutions have this error)", count);
    }
    return failures;
}

std::string format_line(const SourceFile& source, const Style& style) {
    const Verdict verdict = source.finding.verdict;
    return style.hang(
        source.is_solution() ? style.verdict(verdict, fmt::format("{:<5}", verdict_code(verdict))) : "skip ",
        trim(one_line(source.file.string() + "   " + reason_for(source))));
}

std::string format_counts(const SourceFiles& files) {
    using Role = SourceFile::Role;
    std::map<Role, int> roles;
    int passed = 0, unchanged = 0, failed = 0;
    for (const SourceFile& source : files) {
        ++roles[source.role];
        const bool passes = source.is_solution() && source.finding.verdict == Verdict::AC;
        passed += passes;
        unchanged += passes && source.reused;
        failed += source.fails();
    }
    std::string text = fmt::format("{}: {} passed", counted(roles[Role::Solution], "solution"), passed);
    const auto add_count = [&](const char* before, int count, const char* one, const char* several) {
        if (count > 0) text += fmt::format("{}{} {}", before, count, count == 1 ? one : several);
    };
    add_count(" (", unchanged, "unchanged)", "unchanged)");
    add_count(", ", roles[Role::Solution] - passed - failed, "known failure", "known failures");
    add_count(", ", failed, "failed", "failed");
    add_count(". ", roles[Role::Undecided] + roles[Role::BadConfig], "file could not be judged",
              "files could not be judged");
    add_count(". ", roles[Role::NoCases], "file has no cases", "files have no cases");
    add_count(". ", roles[Role::Helper], "other file is left out", "other files are left out");
    return text + '.';
}

std::string format_json(const SourceFiles& files, bool ok) {
    Json document = {{"format", 1}, {"ok", ok}, {"solutions", Json::array()}, {"skipped", Json::array()}};
    for (const SourceFile& source : files) {
        const Finding& finding = source.finding;
        if (!source.is_solution()) {
            document["skipped"].push_back({{"file", source.file.string()}, {"reason", finding.message}});
            continue;
        }
        document["solutions"].push_back({{"file", source.file.string()},
                                         {"problem", source.problem.problem},
                                         {"verdict", verdict_code(finding.verdict)},
                                         {"expected", verdict_code(source.expected)},
                                         {"reused", source.reused},
                                         {"cpu_ms", std::round(finding.cpu_ms * 10) / 10},
                                         {"case", finding.failed_case},
                                         {"message", finding.message},
                                         {"notes", source.notes}});
    }
    return dump_json(document) + '\n';
}

std::vector<ci::Result> ci_results(const SourceFiles& files) {
    using Status = ci::Result::Status;
    std::vector<ci::Result> rows;
    for (const SourceFile& source : files) {
        if (!source.is_solution()) continue;
        const Finding& finding = source.finding;
        const Status failure = finding.verdict == Verdict::JE ? Status::Error : Status::Failed;
        rows.push_back({.suite = source.file.has_parent_path() ? source.file.parent_path() : ".",
                        .name = source.file,
                        .status = source.fails()                   ? failure
                                  : finding.verdict == Verdict::AC ? Status::Passed
                                                                   : Status::Skipped,
                        .message = fmt::format("{}: {}", verdict_code(finding.verdict), reason_for(source)),
                        .details = finding.details,
                        .file = source.file,
                        .line = finding.line,
                        .seconds = source.seconds});
    }
    std::ranges::stable_sort(rows, {}, &ci::Result::suite);
    return rows;
}

void record_failures(const SourceFiles& files) {
    std::map<fs::path, std::map<std::string, Verdict>> verdicts;  // by the folder of the judge.json
    for (const SourceFile& source : files) {
        if (!source.is_solution() || source.finding.verdict == Verdict::JE) continue;
        const fs::path& folder = source.expect_folder;
        verdicts[folder][fs::absolute(source.file).lexically_normal().lexically_relative(folder)] =
            source.finding.verdict;
    }
    for (auto& entry : verdicts) {
        edit_json_file(entry.first / kConfigName, [&folder = entry.first, &today = entry.second](Json& document) {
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
