#include "features/essential/cases/atcoder_tools.hpp"

#include <fnmatch.h>

#include <cmath>

#include "core/problem/kit_fields.hpp"
#include "platform/support/text.hpp"

namespace judge::formats {

bool AtcoderTools::is_sample(const std::string& file_name) const {
    return fnmatch(input_pattern.c_str(), file_name.c_str(), 0) == 0 ||
           fnmatch(answer_pattern.c_str(), file_name.c_str(), 0) == 0;
}

void AtcoderTools::apply_to(Problem& problem, const std::set<std::string>& declared) const {
    problem.limits = kUsualAtcoderLimits;
    if (time_limit_ms && !declared.contains("time_limit_ms")) {
        problem.limits.time_ms = *time_limit_ms;
        problem.limits.exact = true;
        problem.unstated.erase("time_limit_ms");
    }
    if (comparison && !declared.contains("checker")) {
        problem.comparison = *comparison;
        problem.unstated.erase("checker");
    }
}

std::optional<AtcoderTools> read_atcoder_tools(const fs::path& folder) {
    const fs::path file = folder / "metadata.json";
    if (std::error_code ignored; !fs::is_regular_file(file, ignored)) return std::nullopt;
    const std::string text = read_text(file, kMaxJsonBytes);
    if (!contains(text, "\"sample_in_pattern\"")) return std::nullopt;
    const JsonValue document = JsonValue::parse(text, file);
    AtcoderTools metadata{document.at("sample_in_pattern").text(), document.at("sample_out_pattern").text()};
    if (const auto limit = document.find("timeout_ms"))
        metadata.time_limit_ms = std::llround(limit->number(1, kMaxTimeLimitMs));
    if (const auto judging = document.find("judge"); judging && judging->text_or("judge_type", "") == "decimal") {
        enum class Error { Absolute, Relative, Either };
        const auto error = static_cast<Error>(
            KitFields::read_choice(judging->at("error_type"), {"absolute", "relative", "absolute_or_relative"}));
        const double tolerance = judging->at("diff").number(0, 1e18);
        metadata.comparison = {Comparison::Kind::Float, error == Error::Relative ? 0 : tolerance,
                               error == Error::Absolute ? 0 : tolerance};
    }
    return metadata;
}

}  // namespace judge::formats
