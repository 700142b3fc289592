#include <fmt/core.h>

#include <fstream>

#include "features/essential/ci/ci_report.hpp"
#include "platform/support/files.hpp"
#include "platform/support/text.hpp"

namespace judge::ci {
namespace {

// GitHub drops a step's summary that is larger than 1 MiB, so these two bound it.
constexpr std::size_t kMostSummaryRows = 200;
constexpr std::size_t kLongestSummaryText = 400;

bool is_github_job() {
    return environment_value("GITHUB_ACTIONS") == "true";
}

std::string command_data(std::string_view text) {
    return replace_all(replace_all(printable(text), "%", "%25"), "\n", "%0A");
}

std::string command_property(std::string_view text) {
    return replace_all(replace_all(command_data(text), ":", "%3A"), ",", "%2C");
}

// GitHub finds an annotation's file from the top of the checkout, wherever the step runs.
std::string annotation(const Result& failure) {
    std::string place;
    if (!failure.file.empty()) {
        const std::string workspace = environment_value("GITHUB_WORKSPACE");
        std::error_code ignored;
        const fs::path file = fs::proximate(failure.file, workspace.empty() ? "." : workspace, ignored);
        place = "file=" + command_property(file.native()) + ',';
        if (failure.line > 0) place += fmt::format("line={},", failure.line);
    }
    return fmt::format("::error {}title={}::{}\n", place, command_property(failure.name),
                       command_data(failure.message));
}

// Markdown takes the contents of a code span literally, up to a run of backticks as long as the one that opened it.
std::string summary_code(std::string_view text) {
    const std::string line = one_line(abridge(text, kLongestSummaryText));
    std::string fence = "`";
    while (contains(line, fence)) fence += '`';
    return fmt::format("{0} {1} {0}", fence, line);
}

}  // namespace

std::string report_to_github(std::string_view command, std::string_view outcome, const std::vector<Result>& results) {
    if (!is_github_job()) return "";
    std::string annotations;
    std::string summary = fmt::format("### {}\n\n{}\n\n", command, outcome);
    std::size_t failures = 0;
    for (const Result& result : results) {
        if (!result.is_failure()) continue;
        annotations += annotation(result);
        if (++failures > kMostSummaryRows) continue;
        summary += fmt::format("- {}: {}\n", summary_code(result.name), summary_code(result.message));
    }
    if (failures > kMostSummaryRows) summary += fmt::format("- and {} more\n", failures - kMostSummaryRows);

    const std::string path = environment_value("GITHUB_STEP_SUMMARY");
    if (path.empty() || std::ofstream(path, std::ios::app) << summary << std::endl) return annotations;
    return annotations + "::warning::" + command_data("The summary could not be written to " + path) + '\n';
}

// The runner obeys "::" at the start of a line, after any white space, and the older "##[" anywhere.
std::string without_workflow_commands(std::string_view text) {
    if (!is_github_job()) return std::string(text);
    std::string safe = replace_all(text, "##[", "##\\u005b");
    for (std::size_t start = 0; start < safe.size();) {
        const std::size_t end = std::min(safe.find('\n', start), safe.size());
        // Unicode has white space of its own, so only a visible ASCII character ends the search.
        while (start < end && (safe[start] < '!' || safe[start] > '~')) ++start;
        if (safe.compare(start, 2, "::") == 0) safe.replace(start, 1, "\\u003a");
        start = std::min(safe.find('\n', start), safe.size()) + 1;
    }
    return safe;
}

}  // namespace judge::ci
