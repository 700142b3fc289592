#include <cmath>

#include "features/essential/cases/reading.hpp"
#include "platform/support/json.hpp"
#include "platform/support/text.hpp"

namespace judge::formats {

bool is_atcoder_tools_metadata(const fs::path& file) {
    std::error_code ignored;
    return file.filename() == "metadata.json" && fs::is_regular_file(file, ignored) &&
           contains_any(open_text(file).read(kMegabyte), {"\"code_filename\"", "\"sample_in_pattern\""});
}

void read_atcoder_tools_metadata(const fs::path& file, const std::set<std::string>& declared, Problem& problem) {
    const JsonValue document = JsonValue::load(file);
    problem.limits = kUsualAtcoderLimits;
    if (const auto limit = document.find("timeout_ms"); limit && !declared.contains("time_limit_ms")) {
        problem.limits.time_ms = std::llround(limit->number(1, kMaxTimeLimitMs));
        problem.limits.exact = true;
        problem.unstated.erase("time_limit_ms");
    }
    const auto judging = document.find("judge");
    if (!judging || declared.contains("checker") || judging->at("judge_type").text() == "normal") return;
    const std::string error = judging->text_or("error_type", "");
    if (judging->at("judge_type").text() != "decimal" || !is_among(error, "absolute relative absolute_or_relative"))
        judging->fail("this way of checking an answer is not known; name one with --checker or --tolerance");
    const double tolerance = judging->at("diff").number(0, 1e18);
    problem.comparison = {Comparison::Kind::Float, error == "relative" ? 0 : tolerance,
                          error == "absolute" ? 0 : tolerance};
    problem.unstated.erase("checker");
}

}  // namespace judge::formats
