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

// Checks that parts belong to one run, and that they make all of it.
class PartChecker {
public:
    // Returns the part's kind.
    const std::string& add(const JsonValue& part, const std::string& file) {
        const std::string kind = part.is_object() ? part.text_or("kind", "") : "";
        if (kind != "grade" && kind != "verify") {
            throw InputError(fmt::format("{}: not the JSON of `judge grade` or `judge verify`", file));
        }
        part.at("format").integer(1, 1);
        const Shard shard = Shard::read(part.at("shard"));
        const Run run{kind, shard.count, part.at("fingerprint").text(),
                      part.at(kind == "grade" ? "problems" : "all_problems").texts(), file};
        if (files_.empty()) first_ = run;
        const auto mismatch = [&](const std::string& cause) {
            throw InputError(fmt::format("{} and {} are not parts of one run: {}", first_.file, file, cause));
        };
        if (run.kind != first_.kind) mismatch(fmt::format("one is of {}, the other of {}", first_.kind, run.kind));
        if (run.count != first_.count)
            mismatch(fmt::format("one has {} shards, the other {}", first_.count, run.count));
        if (run.problems != first_.problems) mismatch("their problems differ");
        if (run.fingerprint != first_.fingerprint) mismatch("files, cases, limits or settings differed between them");
        if (const auto [earlier, added] = files_.emplace(shard.index, file); !added) {
            throw InputError(fmt::format("shard {}/{} is repeated: in {} and in {}", shard.index, shard.count,
                                         earlier->second, file));
        }
        return first_.kind;
    }

    void require_all() const {
        constexpr std::size_t kShown = 10;
        const std::size_t absent = first_.count - files_.size();
        if (absent == 0) return;
        std::vector<std::string> shards;
        for (int index = 1; shards.size() < std::min(absent, kShown); ++index) {
            if (!files_.contains(index)) shards.push_back(fmt::format("{}/{}", index, first_.count));
        }
        throw InputError(fmt::format("missing shard{} {}{}", absent > 1 ? "s" : "", join(shards, ", "),
                                     absent > kShown ? fmt::format(" and {} more", absent - kShown) : ""));
    }

private:
    struct Run {
        std::string kind;
        int count = 0;
        std::string fingerprint;
        std::vector<std::string> problems;
        std::string file;
    };
    Run first_;
    std::map<int, std::string> files_;
};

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
    PartChecker checker;
    for (const std::string& file : files) {
        check_interrupt();
        const JsonValue part = JsonValue::load(file);
        take(checker.add(part, file), part);
    }
    checker.require_all();
}

}  // namespace judge
