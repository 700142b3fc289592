#include "platform/support/shard.hpp"

#include <fmt/core.h>

#include <charconv>
#include <climits>
#include <map>
#include <nlohmann/json.hpp>

#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
Shard Shard::read(const JsonValue& value) {
    const int count = static_cast<int>(value.at("count").integer(1, INT_MAX));
    return {static_cast<int>(value.at("index").integer(1, count)), count};
}

Shard Shard::parse(const std::string& text) {
    Shard shard{0, 0};
    const char* const end = text.data() + text.size();
    const char* rest = std::from_chars(text.data(), end, shard.index).ptr;
    if (rest != end && *rest == '/') rest = std::from_chars(rest + 1, end, shard.count).ptr;
    if (rest != end || shard.index < 1 || shard.index > shard.count) {
        throw InputError("--shard takes I/N with I from 1 to N, such as 2/8, not " + quote(text));
    }
    return shard;
}

void read_shards(const std::vector<std::string>& files,
                 const std::function<void(const std::string& kind, const JsonValue& part)>& take) {
    if (files.empty()) throw InputError("merge needs the JSON file of each shard");
    Json first;  // what the shards of one run have in common
    int count = 0;
    std::map<int, std::string> seen;  // the file of each shard
    for (const std::string& file : files) {
        check_interrupt();
        const JsonValue part = JsonValue::load(file);
        const std::string kind = part.is_object() ? part.text_or("kind", "") : "";
        if (kind != "grade" && kind != "verify")
            throw InputError(file + ": not the JSON of `judge grade` or `judge verify`");
        part.at("format").integer(1, 1);
        const Shard shard = Shard::read(part.at("shard"));
        const Json run = {{"commands", kind},
                          {"problems", part.at(kind == "grade" ? "problems" : "all_problems").texts()},
                          {"files, cases, limits or settings", part.at("fingerprint").text()}};
        if (seen.empty()) first = run;
        if (seen.empty()) count = shard.count;
        const std::string mismatch = fmt::format("{} and {} are not parts of one run", files[0], file);
        if (shard.count != count)
            throw InputError(fmt::format("{}: one has {} shards, the other {}", mismatch, count, shard.count));
        for (const auto& field : run.items()) {
            if (field.value() != first[field.key()]) throw InputError(mismatch + ": their " + field.key() + " differ");
        }
        if (!seen.emplace(shard.index, file).second) {
            throw InputError(fmt::format("shard {}/{} is repeated: in {} and in {}", shard.index, shard.count,
                                         seen[shard.index], file));
        }
        take(kind, part);
    }
    for (int index = 1; index <= count; ++index) {
        if (!seen.contains(index))
            throw InputError(fmt::format("missing shard {}/{} ({} missing in all)", index, count, count - seen.size()));
    }
}

}  // namespace judge
