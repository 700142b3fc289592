#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "features/essential/ci/ci_report.hpp"
#include "platform/support/text.hpp"

namespace judge::ci {
namespace {

// XML cannot hold U+FFFE, U+FFFF or most control characters, even as references.
std::string xml_text(std::string_view text) {
    const std::pair<const char*, const char*> escapes[] = {
        {"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"\uFFFE", "\uFFFD"}, {"\uFFFF", "\uFFFD"}};
    std::string safe = printable(text);
    for (const auto& [from, to] : escapes) safe = replace_all(safe, from, to);
    return safe;
}

std::string junit_counts(std::span<const Result> results) {
    const auto count = [&](Result::Status status) { return std::ranges::count(results, status, &Result::status); };
    double seconds = 0;
    for (const Result& result : results) seconds += result.seconds;
    return fmt::format(R"(tests="{}" failures="{}" errors="{}" skipped="{}" time="{:.3f}")", results.size(),
                       count(Result::Status::Failed), count(Result::Status::Error), count(Result::Status::Skipped),
                       seconds);
}

std::string junit_case(const Result& result) {
    std::string body;
    if (result.status != Result::Status::Passed) {
        const char* element = result.status == Result::Status::Failed  ? "failure"
                              : result.status == Result::Status::Error ? "error"
                                                                       : "skipped";
        body =
            fmt::format(R"(<{0} message="{1}">{2}</{0}>)", element, xml_text(result.message), xml_text(result.details));
    }
    return fmt::format("    <testcase classname=\"{}\" name=\"{}\" time=\"{:.3f}\">{}</testcase>\n",
                       xml_text(result.suite), xml_text(result.name), result.seconds, body);
}

}  // namespace

std::string format_junit(std::string_view command, const std::vector<Result>& results) {
    std::string xml = fmt::format("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"{}\" {}>\n", command,
                                  junit_counts(results));
    for (auto first = results.begin(); first != results.end();) {
        const auto end =
            std::find_if(first, results.end(), [&](const Result& each) { return each.suite != first->suite; });
        xml += fmt::format("  <testsuite name=\"{}\" {}>\n", xml_text(first->suite), junit_counts({first, end}));
        for (; first != end; ++first) xml += junit_case(*first);
        xml += "  </testsuite>\n";
    }
    return xml + "</testsuites>\n";
}

}  // namespace judge::ci
