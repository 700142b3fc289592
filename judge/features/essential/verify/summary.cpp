#include "features/essential/verify/summary.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <nlohmann/json.hpp>

#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"

namespace judge::verify {
namespace {

std::string describe(const Failure& failure) {
    const std::string file =
        failure.file.empty() || failure.message.starts_with(failure.file) ? "" : failure.file + ": ";
    return file + (failure.test.empty() ? "" : "case " + failure.test + ": ") + failure.message;
}

std::vector<std::string> some_of(std::vector<std::string> lines) {
    constexpr std::size_t kMostLines = 8;
    if (lines.size() <= kMostLines + 1) return lines;
    lines[kMostLines] = fmt::format("and {} more (--json lists all)", lines.size() - kMostLines);
    lines.resize(kMostLines + 1);
    return lines;
}

std::string table_cell(const Trial* trial) {
    if (trial == nullptr) return "-";
    return fmt::format("{}{:.2f}x {}", trial->stopped ? ">" : "", trial->share(), trial->file.filename().string());
}

Json trial_json(const Trial* trial) {
    if (trial == nullptr) return nullptr;
    return {{"file", trial->file.string()},
            {"reference", trial->is_reference},
            {"verdict", verdict_code(trial->verdict)},
            {"cpu_ms", std::llround(trial->cpu_ms)},
            {"time_limit_ms", trial->limit_ms},
            {"stopped", trial->stopped},
            {"score", trial->score}};
}

// A package may have solutions of one name in several folders, so the folder is part of the name.
std::string solution_name(const Verification& verification, const fs::path& file) {
    const fs::path folder = file.parent_path().filename();
    return folder == verification.id ? file.filename() : folder / file.filename();
}

void add_failure(ci::Result& result, const Failure& failure) {
    if (!result.is_failure()) {
        result.status = ci::Result::Status::Failed;
        result.message = (failure.test.empty() ? "" : "case " + failure.test + ": ") + failure.message;
        result.file = failure.file;
        result.line = failure.line;
    }
    result.details += describe(failure) + '\n' + failure.compile_log;
}

Json verification_json(const Verification& verification) {
    Json json = {{"id", verification.id},
                 {"ok", verification.ok()},
                 {"cases", verification.cases},
                 {"seconds", std::round(verification.seconds * 100) / 100},
                 {"slowest_right", trial_json(verification.slowest_right())},
                 {"fastest_too_slow", trial_json(verification.fastest_too_slow())},
                 {"checks", Json::array()},
                 {"solutions", Json::array()}};
    for (const Check& check : verification.checks) {
        Json failures = Json::array();
        for (const Failure& each : check.failures) {
            failures.push_back({{"file", each.file}, {"case", each.test}, {"message", each.message}});
        }
        json["checks"].push_back({{"name", check.name},
                                  {"status", !failures.empty() ? "failed"
                                             : check.ran       ? "passed"
                                                               : "skipped"},
                                  {"failures", failures},
                                  {"skipped", check.skipped},
                                  {"warnings", check.warnings}});
    }
    for (const Trial& trial : verification.trials) json["solutions"].push_back(trial_json(&trial));
    return json;
}

}  // namespace

std::string format_verification(const Verification& verification, bool each_reference, const Style& style) {
    const std::string id = printable(verification.id);
    std::string text = fmt::format("{} {:<28} {:4} cases {:3} solutions {:6.1f} s\n",
                                   verification.ok() ? style.green("ok  ") : style.red("FAIL"), id, verification.cases,
                                   verification.trials.size(), verification.seconds);
    for (const Trial& trial : each_reference ? verification.trials : std::vector<Trial>{}) {
        text += fmt::format("     {} {:<24} {}/{} cases, at most {:.0f} of {} ms\n",
                            style.verdict(trial.verdict, fmt::format("{:<3}", verdict_code(trial.verdict))),
                            printable(trial.file.filename().string()), trial.passed, trial.total, trial.cpu_ms,
                            trial.limit_ms);
    }
    for (const Check& check : verification.checks) {
        for (const Failure& failure : check.failures) {
            text += fmt::format("     {} {}\n", style.red(id + ", " + check.name + ':'), printable(describe(failure)));
        }
        for (const std::string& line : some_of(check.warnings))
            text += "     " + style.yellow("warning: ") + printable(line) + '\n';
        for (const std::string& line : some_of(check.skipped))
            text += "     " + style.dim(printable("skipped " + check.name + ": " + line)) + '\n';
    }
    return text;
}

std::string format_table(const std::vector<Verification>& verifications, const Style& style) {
    constexpr const char* kRow = "{:<30} {:<32} {}\n";
    std::string text =
        '\n' + style.bold(fmt::format(kRow, "time, as a share of the limit", "slowest right", "fastest too slow"));
    for (const Verification& each : verifications) {
        text += printable(
            fmt::format(kRow, each.id, table_cell(each.slowest_right()), table_cell(each.fastest_too_slow())));
    }
    const std::string outcome = format_outcome(verifications);
    const bool ok = std::ranges::all_of(verifications, &Verification::ok);
    return text + '\n' + (ok ? style.green(outcome) : style.red(outcome)) + '\n';
}

std::string format_outcome(const std::vector<Verification>& verifications) {
    return fmt::format("{} of {} problems passed", std::ranges::count_if(verifications, &Verification::ok),
                       verifications.size());
}

// The fingerprint lets `judge merge` tell the shards of different kits apart.
std::string format_json(const std::vector<Candidate>& candidates, const Shard& shard,
                        const std::vector<Verification>& results) {
    std::vector<std::string> ids;
    std::vector<std::string> parts;
    for (const Candidate& candidate : candidates) {
        ids.push_back(candidate.id());
        if (!candidate.problem || candidate.problem->folder.empty()) continue;
        for (const fs::path& file : {candidate.problem->folder / "problem.json", candidate.problem->cases_file}) {
            if (fs::is_regular_file(file)) parts.push_back(sha256(open_file(file)));
        }
    }
    Json json = {{"format", 1},
                 {"kind", "verify"},
                 {"shard", {{"index", shard.index}, {"count", shard.count}}},
                 {"all_problems", ids},
                 {"fingerprint", sha256_of_parts(parts)},
                 {"ok", std::ranges::all_of(results, &Verification::ok)},
                 {"problems", Json::array()}};
    for (const Verification& result : results) json["problems"].push_back(verification_json(result));
    return dump_json(json, 2) + '\n';
}

std::vector<ci::Result> ci_results(const std::vector<Verification>& verifications) {
    std::vector<ci::Result> results;
    for (const Verification& verification : verifications) {
        std::map<std::string, ci::Result> by_name;
        const auto row = [&](const std::string& name) -> ci::Result& {
            return by_name.try_emplace(name, ci::Result{verification.id, verification.id + '/' + name}).first->second;
        };
        for (const Trial& trial : verification.trials) row(solution_name(verification, trial.file));
        for (const Check& check : verification.checks) {
            const bool judges_solutions = check.name == "references" || check.name == "wrong solutions";
            if (!judges_solutions && check.ran) row(check.name);
            if (judges_solutions ? !check.skipped.empty() : !check.ran) {
                row(check.name).status = ci::Result::Status::Skipped;
                row(check.name).message = join(check.skipped, "; ");
            }
            for (const Failure& failure : check.failures) {
                const bool of_solution = judges_solutions && !failure.file.empty();
                add_failure(row(of_solution ? solution_name(verification, failure.file) : check.name), failure);
            }
        }
        for (auto& [name, result] : by_name) results.push_back(std::move(result));
    }
    return results;
}

}  // namespace judge::verify
