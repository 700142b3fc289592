#include "cli/tables.hpp"

#include "platform/support/text.hpp"

namespace judge {
namespace {

struct Feature {
    std::string name;
    void (*join)(Tables&);
    Texts commands;
};

// The build defines JUDGE_LEFT_OUT as "FEATURE:ADVICE|FEATURE:ADVICE".
std::string how_to_get(const std::string& feature) {
    for (const std::string& entry : split(JUDGE_LEFT_OUT, '|')) {
        if (entry.starts_with(feature + ':')) return entry.substr(feature.size() + 1);
    }
    return "";
}

}  // namespace

Tables make_tables() {
    const Feature features[] = {
        {"history", join_history, {"history"}},
        {"explain", join_explain, {"mistakes", "shape"}},
        {"stress", join_stress, {"stress"}},
        {"formats", join_formats, {"import", "export", "new"}},
        {"practice", join_practice, {"start", "case"}},
        {"classroom", join_classroom, {"grade", "merge", "handout"}},
        {"web", join_web, {"serve", "listen"}},
        {"terminal", join_terminal, {}},
    };
    Tables tables;
    for (const auto add : {add_cache, add_cases, add_completion, add_doctor, add_list, add_manual, add_run, add_show,
                           add_submit, add_verify}) {
        add(tables);
    }
    for (const Feature& feature : features) {
        if (feature.join != nullptr) {
            feature.join(tables);
            continue;
        }
        const std::string& advice = tables.left_out[feature.name] = how_to_get(feature.name);
        for (const std::string& command : feature.commands) tables.left_out[command] = advice;
    }
    return tables;
}

}  // namespace judge
