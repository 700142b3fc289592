#include <fmt/core.h>

#include <algorithm>
#include <mutex>
#include <set>
#include <utility>

#include "cli/context.hpp"
#include "cli/flag_groups.hpp"
#include "features/essential/test/repository.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/shard.hpp"

namespace judge {
namespace {

using repository::SourceFile;
using repository::SourceFiles;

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

    // Judges the solutions of the shard, and takes the other solutions out of `files`.
    void judge_all(SourceFiles& files, const Context& context, const Workbench& workbench,
                   ConfigReader& configs) const {
        const Shard shard = Shard::parse(part.value_or("1/1"));
        std::size_t number = 0;
        for (SourceFile& source : std::exchange(files, {})) {
            if (!source.is_solution() || shard.contains(number++)) files.push_back(std::move(source));
        }
        const auto total = static_cast<int>(std::ranges::count_if(files, &SourceFile::is_solution));
        // The programs go when the run ends, so that the cache that CI saves stays small.
        const CacheEntry place = workbench.cache.workspace("test", "programs");
        const TempDir scratch(place.path);
        const Cache programs(scratch.path(), 64 * kMegabyte);
        const auto options_for = [&](const Settings& settings) {
            GradeOptions how{.jobs = std::max(jobs.count() / total, 1), .build = building.build_options(settings)};
            how.build.in_batch = true;
            how.build.keep_in = &programs;
            return how;
        };
        const std::vector<Kit> kits = context.kits();
        const auto workbench_for = [&](const Config& config) { return context.configured(workbench, config); };
        const repository::JudgingSetup setup{kits,  context.sources(), configs, workbench_for, options_for,
                                             fresh, scratch.path()};
        ProgressBar progress;
        std::mutex mutex;
        std::size_t done = 0;
        parallel_for(files.size(), jobs.count(), [&](std::size_t index, int /*worker*/) {
            check_interrupt();
            if (!files[index].is_solution()) return;
            repository::judge_solution(files[index], setup);
            const std::lock_guard lock(mutex);
            progress.show("judging", ++done, total);
        });
    }

    void print_notes(const SourceFiles& files) const {
        constexpr std::size_t kShown = 10;
        std::size_t count = 0;
        const auto print_note = [&](const SourceFile& source, const std::string& note) {
            if (++count <= kShown || verbose) print_notice(source.file.string() + ": " + note);
        };
        for (const SourceFile& source : files) {
            for (const std::string& note : source.notes) print_note(source, note);
            if (source.role == SourceFile::Role::Undecided) print_note(source, "not judged: " + source.finding.message);
        }
        if (count > kShown && !verbose)
            print_notice(fmt::format("--verbose shows {} more of these notes", count - kShown));
    }

    int run(const Context& context) override {
        const DeferInterrupts deferred;
        const Workbench workbench = context.workbench(Code::Own);
        building.build_options(workbench.settings);  // refuses a bad -I or -D
        ConfigReader configs;
        SourceFiles files = repository::discover(paths.empty() ? Texts{"."} : paths, ids_of(context.kits()),
                                                 workbench.languages(), configs);
        // A shard may be empty, as long as others have solutions.
        const auto in_all_shards = std::ranges::count_if(files, &SourceFile::is_solution);
        judge_all(files, context, workbench, configs);
        print_notes(files);

        std::set<std::string> errors;
        int status = kExitOk;
        for (const SourceFile& source : files) {
            if (source.role == SourceFile::Role::BadConfig) errors.insert(source.finding.message);
            const bool is_recorded = update && source.finding.verdict != Verdict::JE;
            if (source.fails() && !is_recorded) status = std::max(status, exit_status(source.finding.verdict));
        }
        if (errors.empty() && (part ? in_all_shards == 0 : std::ranges::none_of(files, &SourceFile::is_solution)))
            errors.insert(
                "nothing was judged. A solution needs cases beside it, such as test/1.in and test/1.out; --verbose "
                "says why each file was left out");
        if (!errors.empty()) status = kExitBadInput;

        const SourceFiles failures = repository::distinct_failures(files);
        const std::string counts = repository::format_counts(files);
        if (json) {
            print_result(repository::format_json(files, status == kExitOk));
        } else {
            for (const SourceFile& source : verbose ? std::as_const(files) : failures)
                print_result(repository::format_line(source, result_style()));
            print_text(counts + '\n');
        }
        for (const std::string& error : errors) print_notice(error);
        if (junit) write_file(*junit, ci::format_junit("judge test", repository::ci_results(files)));
        fmt::print(json ? stderr : stdout, "{}",
                   ci::report_to_github("judge test", counts, repository::ci_results(failures)));
        if (update) repository::record_failures(files);
        if (update && !failures.empty())
            print_notice("these failures, except for any JE, are now under \"expect\" in judge.json");
        return status;
    }
};

}  // namespace

const CommandFactory kTestCommand = make_command<TestCommand>;

}  // namespace judge
