#include "platform/support/shard.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <climits>
#include <map>

#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// What the shards of one run have in common.
struct ShardedRun {
    std::string kind;
    int count = 0;
    std::string fingerprint;
    std::vector<std::string> problems;

    // Why `other` is another run, or "".
    std::string difference(const ShardedRun& other) const {
        if (kind != other.kind) return fmt::format("one is of {}, the other of {}", kind, other.kind);
        if (count != other.count) return fmt::format("one has {} shards, the other {}", count, other.count);
        if (problems != other.problems) return "their problems differ";
        return fingerprint == other.fingerprint ? "" : "files, cases, limits or settings differed between them";
    }
};

void require_every_shard(const std::map<int, std::string>& files, int count) {
    constexpr std::size_t kShown = 10;
    const std::size_t absent = count - files.size();
    if (absent == 0) return;
    std::vector<std::string> shards;
    for (int index = 1; shards.size() < std::min(absent, kShown); ++index) {
        if (!files.contains(index)) shards.push_back(fmt::format("{}/{}", index, count));
    }
    throw InputError(fmt::format("missing shard{} {}{}", absent > 1 ? "s" : "", join(shards, ", "),
                                 absent > kShown ? fmt::format(" and {} more", absent - kShown) : ""));
}

}  // namespace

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
    ShardedRun first;
    std::map<int, std::string> seen;  // the file of each shard
    for (const std::string& file : files) {
        check_interrupt();
        const JsonValue part = JsonValue::load(file);
        const std::string kind = part.is_object() ? part.text_or("kind", "") : "";
        if (kind != "grade" && kind != "verify")
            throw InputError(file + ": not the JSON of `judge grade` or `judge verify`");
        part.at("format").integer(1, 1);
        const Shard shard = Shard::read(part.at("shard"));
        const ShardedRun run{kind, shard.count, part.at("fingerprint").text(),
                             part.at(kind == "grade" ? "problems" : "all_problems").texts()};
        if (seen.empty()) first = run;
        if (const std::string cause = first.difference(run); !cause.empty())
            throw InputError(fmt::format("{} and {} are not parts of one run: {}", files[0], file, cause));
        if (!seen.emplace(shard.index, file).second) {
            throw InputError(fmt::format("shard {}/{} is repeated: in {} and in {}", shard.index, shard.count,
                                         seen[shard.index], file));
        }
        take(kind, part);
    }
    require_every_shard(seen, first.count);
}

}  // namespace judge
