#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>

#include "features/essential/verify/verify.hpp"
#include "platform/support/text.hpp"

namespace judge::verify {

Merged merge(const std::vector<JsonValue>& parts) {
    const std::vector<std::string> ids = parts.front().at("all_problems").texts();
    Merged merged;
    std::map<std::string, JsonValue> problems;
    for (const JsonValue& part : parts) {
        if (!part.at("ok").boolean()) merged.ok = false;
        for (const JsonValue& problem : part.at("problems").items()) {
            const std::string id = problem.at("id").text();
            if (std::ranges::find(ids, id) == ids.end()) problem.fail("not a problem of this run");
            if (!problems.emplace(id, problem).second) problem.fail("the problem is repeated in the parts");
        }
    }
    Json results = Json::array();
    std::size_t passed = 0;
    for (const std::string& id : ids) {
        const auto found = problems.find(id);
        if (found == problems.end()) throw InputError(fmt::format("the problem {} is missing from the parts", id));
        const bool ok = found->second.at("ok").boolean();
        passed += ok ? 1 : 0;
        merged.text += fmt::format("{:<7}{}\n", ok ? "ok" : "FAILED", one_line(id));
        results.push_back(found->second.raw());
    }
    merged.ok = merged.ok && passed == ids.size();
    merged.text += fmt::format("{} of {} problems passed\n", passed, ids.size());

    Json whole = parts.front().raw();
    whole["shard"] = {{"index", 1}, {"count", 1}};
    whole["ok"] = merged.ok;
    whole["problems"] = std::move(results);
    merged.json = dump_json(whole) + '\n';
    return merged;
}

}  // namespace judge::verify
