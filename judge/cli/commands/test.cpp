#include <fmt/core.h>

#include <algorithm>
#include <mutex>

#include "cli/context.hpp"
#include "cli/flag_groups.hpp"
#include "features/essential/test/results.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/shard.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

struct TestCommand : Subcommand {
    Texts paths;
    bool json = false;
    Text junit;
    bool verbose = false;
    bool fresh = false;
    bool update = false;
    Text part;
    JobsFlag jobs;
    BuildFlags building;

    Options options() override {
        return Options{option("PATH", "", paths, "Folders or source files (default: the current folder)"),
                       json_option(json),
                       option("--junit", "FILE", junit, "Also write the results as JUnit XML"),
                       option("--verbose", verbose, "List every solution, and every source file that is not judged"),
                       option("--fresh", fresh, "Judge the solutions that have not changed too"),
                       option("--update", update, "Record today's failures in judge.json, so that only new ones fail"),
                       option("--shard", "I/N", part, "Only part I of N"),
                       jobs.option("Solutions to judge at once (default: one for each core)")} +
               building.library_options();
    }

    // Prints each failure as soon as all the solutions before it are judged.
    std::vector<repository::SolutionResult> judge_all(const std::vector<const repository::FoundSolution*>& solutions,
                                                      const repository::JudgingSetup& setup) const {
        std::vector<repository::SolutionResult> results(solutions.size());
        const Style style = result_style();
        ProgressBar progress;
        std::mutex mutex;
        std::size_t done = 0;
        std::size_t printed = 0;
        progress.show("judging", 0, results.size());
        parallel_for(solutions.size(), jobs.count(), [&](std::size_t index, int /*worker*/) {
            check_interrupt();
            repository::SolutionResult made = repository::judge_solution(*solutions[index], setup);
            const std::lock_guard lock(mutex);
            results[index] = std::move(made);
            for (; printed < results.size() && results[printed].solution != nullptr; ++printed) {
                const repository::SolutionResult& result = results[printed];
                if (json || result.skipped ||
                    (!verbose && (result.is_ok() || !repository::common_cause(result).empty())))
                    continue;
                progress.clear();
                print_result(repository::format_result(result, style));
            }
            progress.show("judging", ++done, results.size());
        });
        return results;
    }

    void print_notes(const repository::TestResults& results) const {
        constexpr std::size_t kShown = 10;
        Texts notes;
        for (const repository::Skipped& each : results.skipped) {
            if (verbose && !json) {
                print_result(result_style().hang("skip ", one_line(each.file.string() + "   " + each.reason)));
            } else if (each.kind == repository::Skipped::Kind::Undecided) {
                notes.push_back(fmt::format("{} is not judged: {}", each.file.string(), each.reason));
            }
        }
        for (const repository::SolutionResult& result : results.solutions) {
            for (const std::string& note : result.notes)
                notes.push_back(fmt::format("for {}: {}", result.solution->file.string(), note));
        }
        for (std::size_t i = 0; i < notes.size() && (verbose || i < kShown); ++i) print_notice(notes[i]);
        if (!verbose && notes.size() > kShown)
            print_notice(fmt::format("--verbose shows {} more of these notes", notes.size() - kShown));
        for (const std::string& error : results.config_errors) print_notice(error);
    }

    int exit_status_of(const repository::TestResults& results, bool found_nothing) const {
        if (found_nothing || !results.config_errors.empty()) return kExitBadInput;
        int status = kExitOk;
        for (const repository::SolutionResult& result : results.solutions) {
            const bool is_recorded = update && result.finding.verdict != Verdict::JE;
            if (!result.is_ok() && !is_recorded) status = std::max(status, exit_status(result.finding.verdict));
        }
        return status;
    }

    int run(const Context& context) override {
        const DeferInterrupts deferred;
        const Shard shard = Shard::parse(part.value_or("1/1"));
        const Workbench workbench = context.workbench(Code::Own);
        building.build_options(workbench.settings);  // refuses a bad -I or -D
        const std::vector<Kit> kits = context.kits();
        ProblemFinder finder(kits, workbench.languages());
        ConfigReader configs;
        if (paths.empty()) paths = {"."};
        repository::Discovery found = repository::discover(paths, kits, workbench.languages(), finder, configs);
        std::vector<const repository::FoundSolution*> chosen;
        for (std::size_t i = 0; i < found.solutions.size(); ++i) {
            if (shard.contains(i)) chosen.push_back(&found.solutions[i]);
        }

        // The temporary folder may forbid running programs, so they are kept inside the user's cache.
        const CacheEntry place = workbench.cache.workspace("test", "programs");
        const TempDir scratch(place.path);
        const Cache programs(scratch.path(), 64 * kMegabyte);
        const repository::JudgingSetup setup{
            .kits = kits,
            .sources = context.sources(),
            .configs = configs,
            .workbench = [&](const Config& config) { return context.configured(workbench, config); },
            .build_options = [&](const Settings& settings) { return building.build_options(settings); },
            .programs = programs,
            .fresh = fresh,
            .jobs = std::max(jobs.count() / std::max(static_cast<int>(chosen.size()), 1), 1),
            .run_id = scratch.path()};
        repository::TestResults results{.skipped = found.skipped, .config_errors = found.config_errors};
        for (repository::SolutionResult& result : judge_all(chosen, setup)) {
            if (result.skipped) results.skipped.push_back(*result.skipped);
            if (!result.skipped) results.solutions.push_back(std::move(result));
        }
        // A shard may be empty, as long as others have solutions.
        const bool found_nothing = results.solutions.empty() && (shard.count == 1 || found.solutions.empty());
        const int status = exit_status_of(results, found_nothing);

        print_notes(results);
        const std::string counts = repository::format_counts(results);
        if (json) {
            print_result(repository::format_json(results, status == kExitOk));
        } else {
            print_result(repository::format_common_causes(results, result_style()));
            print_text(counts + '\n');
        }
        if (junit) write_file(*junit, ci::format_junit("judge test", repository::ci_results(results, false)));
        fmt::print(json ? stderr : stdout, "{}",
                   ci::report_to_github("judge test", counts, repository::ci_results(results, true)));
        if (found_nothing && results.config_errors.empty()) {
            print_notice(
                "nothing was judged. A solution needs cases beside it, such as test/1.in and test/1.out; --verbose "
                "says why each file was left out");
        }
        if (update && !results.solutions.empty()) {
            repository::record_failures(results);
            print_notice("any failures above are now known ones, under \"expect\" in judge.json");
        }
        return status;
    }
};

}  // namespace

const CommandFactory kTestCommand = make_command<TestCommand>;

}  // namespace judge
