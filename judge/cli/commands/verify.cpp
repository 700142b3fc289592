#include "features/essential/verify/verify.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>

#include "cli/context.hpp"
#include "cli/flag_groups.hpp"
#include "features/essential/verify/summary.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/stopwatch.hpp"

namespace judge {
namespace {

struct VerifyCommand : Subcommand {
    Texts names;
    bool json = false;
    Text junit;
    Text part;
    JobsFlag jobs;
    bool references = false;
    bool update = false;
    Number patience;

    Options options() override {
        return {option("PROBLEM", "", names, "Ids or paths (default: every problem of the kit)"),
                json_option(json),
                option("--junit", "FILE", junit, "Also write the results as JUnit XML"),
                option("--shard", "I/N", part, "Only part I of N"),
                jobs.option("Programs to run at once (default: one for each core)"),
                option("--references", references, "Only judge the references"),
                option("--update", update, "First fill in missing answers and update the hashes of generated cases"),
                option("--patience", "X", patience, kUsualPatience, 100,
                       "Let a solution that should be too slow run for up to X time limits (default: 2)")};
    }

    std::vector<verify::Candidate> open_candidates(const Context& context) const {
        const Kit kit = names.empty() ? context.kit() : context.kits().back();
        std::vector<verify::Candidate> candidates;
        for (const std::string& name : names.empty() ? kit.ids() : names) {
            try {
                const ProblemRequest request{.name = name, .answers = Answers::MayBeMissing, .jobs = jobs.count()};
                candidates.push_back(
                    {name, names.empty() ? kit.load(name, request.answers) : context.problem(request)});
            } catch (const InputError& error) {
                if (std::ranges::count(ids_of(context.kits()), name) == 0) throw;
                candidates.push_back({name, std::nullopt, error.what()});
            }
        }
        if (candidates.empty()) throw InputError(kit.root().string() + " holds no problems");
        const auto place = [](const verify::Candidate& each) { return each.problem ? each.problem->order : 0; };
        if (names.empty()) std::ranges::stable_sort(candidates, {}, place);
        return candidates;
    }

    verify::Verification check(const Workbench& workbench, const verify::Candidate& candidate,
                               ProgressBar& progress) const {
        if (!candidate.problem)
            return {.id = candidate.name, .checks = {{"files", true, {{.message = candidate.error}}}}};
        verify::Options how{jobs.count(), references, patience.value_or(verify::Options().patience)};
        Stopwatch silence;
        how.on_solution = [&](const std::string& name, std::size_t done, std::size_t total) {
            progress.show(candidate.id() + ": " + name, done, total);
            // A log has no progress bar, so there a long run says a line now and then.
            if (isatty(STDERR_FILENO) != 0 || silence.ms() < 15'000) return;
            print_notice(fmt::format("{}: judging {} of {}: {}", candidate.id(), done + 1, total, name));
            silence = Stopwatch();
        };
        if constexpr (kHasExplain) how.shape_checker = verify::shape_checker;
        if (!update) return verify::verify(workbench, *candidate.problem, how);
        const verify::Update made = verify::update_cases(workbench, *candidate.problem, how);
        print_notice(candidate.problem->cases_file.string() + ": " + made.summary);
        return made.verification;
    }

    int run(const Context& context) override {
        const DeferInterrupts deferred;
        const Shard shard = Shard::parse(part.value_or("1/1"));
        const Workbench workbench = context.workbench(Code::OtherPeoples);
        std::vector<verify::Candidate> candidates = open_candidates(context);
        std::vector<verify::Verification> results;
        int status = kExitOk;
        for (std::size_t i = 0; i < candidates.size(); ++i) {
            if (!shard.contains(i)) continue;
            ProgressBar progress;
            progress.show(candidates[i].id(), i, candidates.size());
            results.push_back(check(workbench, candidates[i], progress));
            progress.clear();
            if (!json) print_result(verify::format_verification(results.back(), references, result_style()));
            if (!results.back().ok())
                status = std::max<int>(status, candidates[i].problem ? kExitRejected : kExitBadInput);
        }
        print_result(json ? verify::format_json(candidates, shard, results)
                          : verify::format_table(results, result_style()));
        const std::vector<ci::Result> rows = verify::ci_results(results);
        if (junit) write_file(*junit, ci::format_junit("judge verify", rows));
        fmt::print(json ? stderr : stdout, "{}",
                   ci::report_to_github("judge verify", verify::format_outcome(results), rows));
        return status;
    }
};

}  // namespace

const CommandFactory kVerifyCommand = make_command<VerifyCommand>;

}  // namespace judge
