#include "features/verify/verify.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "cli/context.hpp"
#include "features/attempt/open_problem.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/shard.hpp"
#include "features/verify/summary.hpp"
#include "features/verify/update.hpp"

namespace judge {
namespace {

// A problem that cannot be read fails like any other, so that the rest are still checked.
struct Candidate {
    std::string name;
    std::optional<Problem> problem;
    std::string error;

    std::string id() const { return problem ? problem->id : name; }
};

std::vector<Candidate> open_candidates(const Arguments& arguments) {
    const Kit kit = open_kit(arguments);
    std::vector<Candidate> candidates;
    for (const std::string& name : arguments.has("PROBLEM") ? arguments.all("PROBLEM") : kit.ids()) {
        try {
            candidates.push_back({name, open_problem(arguments, name, Answers::MayBeMissing)});
        } catch (const InputError& error) {
            if (!kit.has(name)) throw;
            candidates.push_back({name, std::nullopt, error.what()});
        }
    }
    if (candidates.empty()) throw InputError(kit.root().string() + " holds no problems");
    if (!arguments.has("PROBLEM")) {
        std::ranges::stable_sort(candidates, {},
                                 [](const Candidate& each) { return each.problem ? each.problem->order : 0; });
    }
    return candidates;
}

verify::Verification verify_candidate(const Arguments& arguments, const Workbench& workbench, Candidate& candidate) {
    if (!candidate.problem) return {.id = candidate.name, .checks = {{"files", true, {{.message = candidate.error}}}}};
    const verify::Options options{
        job_count(arguments), arguments.has("--references"),
        arguments.number("--patience", kUsualPatience, 100).value_or(verify::Options().patience)};
    if (arguments.has("--update")) {
        const verify::Update update = verify::update_cases(workbench, *candidate.problem, options.jobs);
        print_notice(fmt::format("{}: updated {} cases{}", candidate.problem->cases_file.string(), update.cases,
                                 update.backup.empty() ? "" : "; its comments are kept in " + update.backup.string()));
        candidate.problem = open_problem(arguments, candidate.name);
    }
    return verify::verify(workbench, *candidate.problem, options);
}

// The fingerprint lets `judge merge` tell the shards of different kits apart.
Json verify_json(const std::vector<Candidate>& candidates, const Shard& shard,
                 const std::vector<verify::Verification>& results) {
    std::vector<std::string> ids;
    std::vector<std::string> parts;
    for (const Candidate& candidate : candidates) {
        ids.push_back(candidate.id());
        if (!candidate.problem || candidate.problem->folder.empty()) continue;
        for (const fs::path& file : {candidate.problem->folder / "problem.json", candidate.problem->cases_file}) {
            if (fs::is_regular_file(file)) parts.push_back(sha256(open_file(file)));
        }
    }
    Json json = {{"format", 1},
                 {"kind", "verify"},
                 {"shard", {{"index", shard.index}, {"count", shard.count}}},
                 {"all_problems", ids},
                 {"fingerprint", sha256_of_parts(parts)},
                 {"ok", std::ranges::all_of(results, &verify::Verification::ok)},
                 {"problems", Json::array()}};
    for (const verify::Verification& result : results) json["problems"].push_back(verify::verification_json(result));
    return json;
}

int verify_main(const Arguments& arguments) {
    const DeferInterrupts deferred;
    const Shard shard = Shard::parse(arguments.text("--shard", "1/1"));
    const Workbench workbench = open_workbench(arguments, Code::OtherPeoples);
    std::vector<Candidate> candidates = open_candidates(arguments);
    const bool json = arguments.has("--json");
    const Style style = Style::for_fd(STDOUT_FILENO);
    std::vector<verify::Verification> results;
    int status = kExitOk;
    for (std::size_t i = 0; i < candidates.size(); ++i) {
        if (!shard.holds(i)) continue;
        ProgressBar progress;
        progress.show(candidates[i].id(), i, candidates.size());
        results.push_back(verify_candidate(arguments, workbench, candidates[i]));
        progress.clear();
        if (!json) print_result(verify::format_verification(results.back(), arguments.has("--references"), style));
        if (!results.back().ok()) status = std::max<int>(status, candidates[i].problem ? kExitRejected : kExitBadInput);
    }
    print_result(json ? dump_json(verify_json(candidates, shard, results), 2) + '\n'
                      : verify::format_table(results, style));
    if (arguments.has("--junit")) write_file(arguments.text("--junit"), verify::format_junit(results));
    return status;
}

}  // namespace

Subcommand verify_command() {
    return {"verify",
            "Check whole problems: data, references, wrong solutions and statement",
            {{"PROBLEM", "", "Ids or paths (default: every problem of the kit)", Option::Count::Repeated},
             {"--json", "", "Print the results as JSON"},
             {"--junit", "FILE", "Also write them as JUnit XML"},
             {"--shard", "I/N", "Only part I of N"},
             {"--jobs", "N", "Programs to run at once (default: one for each core)"},
             {"--references", "", "Only judge the references"},
             {"--update", "", "First fill in missing answers, and pin generated cases anew"},
             {"--patience", "X", "Watch a too-slow solution for up to X time limits (default: 2)"}},
            verify_main};
}

}  // namespace judge
