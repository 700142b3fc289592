#include "features/classroom/merge.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>

#include "features/classroom/names.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge::classroom {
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
        const Shard shard = read_shard(part.at("shard"));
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

void add_part(Gradebook& whole, Gradebook part) {
    whole.fingerprint = part.fingerprint;
    whole.class_size = part.class_size;
    whole.problems = part.problems;
    std::ranges::move(part.rows, std::back_inserter(whole.rows));
    std::ranges::move(part.not_judged, std::back_inserter(whole.not_judged));
    std::ranges::move(part.notes, std::back_inserter(whole.notes));
}

void finish_gradebook(Gradebook& whole) {
    std::ranges::sort(whole.rows, student_before, &Row::student);
    std::sort(whole.not_judged.begin(), whole.not_judged.end());
    std::sort(whole.notes.begin(), whole.notes.end());
    if (const auto twice = std::ranges::adjacent_find(whole.rows, {}, &Row::student); twice != whole.rows.end()) {
        throw InputError(fmt::format("the student {} is repeated in the parts", twice->student));
    }
    if (whole.rows.size() != whole.class_size) {
        throw InputError(
            fmt::format("the parts hold {} students of a class of {}", whole.rows.size(), whole.class_size));
    }
}

MergedVerification merge_verifications(const std::vector<JsonValue>& parts) {
    const std::vector<std::string> ids = parts.front().at("all_problems").texts();
    MergedVerification merged;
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
        merged.text += fmt::format("{:<7}{}\n", ok ? "ok" : "FAILED", plain_name(id));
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

}  // namespace

std::variant<Gradebook, MergedVerification> merge_parts(const std::vector<std::string>& files) {
    if (files.empty()) throw InputError("merge needs the JSON file of each shard");
    PartChecker checker;
    Gradebook whole;
    std::vector<JsonValue> verifications;
    for (const std::string& file : files) {
        check_interrupt();
        const JsonValue part = JsonValue::load(file);
        if (checker.add(part, file) == "grade") {
            add_part(whole, read_gradebook(part));
        } else {
            verifications.push_back(part);
        }
    }
    checker.require_all();
    if (!verifications.empty()) return merge_verifications(verifications);
    finish_gradebook(whole);
    return whole;
}

}  // namespace judge::classroom
