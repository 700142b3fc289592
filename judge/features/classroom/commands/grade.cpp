#include "cli/flag_groups.hpp"
#include "features/classroom/commands/classroom.hpp"
#include "features/classroom/marker.hpp"
#include "features/classroom/sites.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

struct GradeCommand : Subcommand {
    std::string source;
    GradebookOutput output;
    Text feedback;
    bool several_files = false;
    Text roster;
    Texts problems;
    Text pattern;
    Text site;
    Text encoding;
    Text sources;
    LimitFlags limits;
    FileChoice files;
    JobsFlag jobs;
    Text part;
    Text state;
    classroom::MarkingOptions marking{kVersion};

    Options options() override {
        return output.options() +
               Options{
                   option("DIR", source, "A folder or an archive with files named STUDENT/PROBLEM.EXTENSION"),
                   option("--feedback", "DIR", feedback, "Write a file for each student, with verdicts and scores"),
                   option("--hints", marking.hints, "Add reasons that show no hidden case to those files"),
                   option("--explain", marking.explain,
                          "Add failed cases, compiler messages and explanations to those files"),
                   option("--locate", marking.locate,
                          "Add the line to change to those files, and the change itself to the report"),
                   option("--roster", "FILE", roster,
                          "The students who each get a row: one name a line, CSV with a student column, or a site's "
                          "export"),
                   option("--problem", "PROBLEM", problems,
                          "The assignment's problems, in order; --upload needs them (default: those handed in)"),
                   option("--site", "NAME", site,
                          "DIR is a download of moodle, canvas, blackboard, gradescope or github"),
                   option("--encoding", "NAME", encoding,
                          "The encoding of file names and a roster that are not UTF-8, such as GBK"),
                   option("--several-files", several_files,
                          "Take the headers, modules and classes that a program names from its student's folder"),
                   option("--sources", "DIR", sources, "Write the judged files as DIR/PROBLEM/STUDENT.EXTENSION"),
                   option("--pattern", "PATTERN", pattern,
                          "The form of flat file names, such as '{student}_*_{problem}'"),
                   jobs.option("Submissions judged at once (default: one for each core)"),
                   option("--shard", "I/N", part, "Grade only part I of N; judge merge joins the parts"),
                   option("--state", "DIR", state, "Where results are saved as they come (default: in the cache)"),
                   option("--fresh", marking.fresh, "Judge everything again, whatever is saved")} +
               limits.options("Replace the time limit of every problem and language",
                              "Replace the memory limit of every problem") +
               file_options(files);
    }

    classroom::Assignment open_assignment(const Context& context) const {
        std::vector<Problem> chosen;
        chosen.reserve(problems.size());
        for (const std::string& name : problems) {
            // A judge.json beneath the class folder may be a student's.
            const fs::path place =
                fs::weakly_canonical(fs::absolute(name)).lexically_relative(fs::weakly_canonical(fs::absolute(source)));
            chosen.push_back(context.problem({.name = name,
                                              .time_limit_ms = limits.time_ms,
                                              .jobs = jobs.count(),
                                              .reads_config = place.empty() || *place.begin() == ".."}));
        }
        return {context.kits(), std::move(chosen), files};
    }

    classroom::IntakeOptions intake_options() const {
        classroom::IntakeOptions how{
            .site = lowercase(site.value_or("")), .encoding = encoding.value_or(""), .several_files = several_files};
        if (site && pattern) throw InputError("--site already knows how the files are named, so leave out --pattern");
        if (site) classroom::require_site(how.site);
        if (encoding && !classroom::to_utf8("name", *encoding)) {
            throw InputError("--encoding " + quote(*encoding) + ": unknown; `iconv -l` lists the names");
        }
        if (roster) how.roster = classroom::Roster(*roster, how.encoding);
        if (pattern) how.pattern.emplace(*pattern);
        for (const Text& path :
             {roster, output.csv, output.points, output.upload, output.report, feedback, state, sources}) {
            if (path) how.own_files.emplace_back(*path);
        }
        return how;
    }

    int run(const Context& context) override {
        const DeferInterrupts deferred;
        output.check({source, roster.value_or("")});
        if (marking.explain && !feedback)
            throw InputError("--explain adds to the feedback files: give --feedback DIR too");
        if (marking.hints && marking.explain)
            throw InputError("--explain shows hidden cases, and --hints never does: give one of them");
        if (marking.hints && !feedback && !output.json)
            throw InputError("--hints adds to the feedback files: give --feedback DIR too");
        if (marking.locate && !feedback && !output.report && !output.json)
            throw InputError(
                "--locate adds to the feedback files and the report: give --feedback DIR or --report FILE");
        const Shard shard = Shard::parse(part.value_or("1/1"));
        if (output.upload && shard.count > 1)
            throw InputError(
                "--upload needs the whole class: write each shard with --json, and give --upload to `judge merge`");
        const Workbench workbench = context.workbench(Code::OtherPeoples);
        classroom::Assignment assignment = open_assignment(context);

        ProgressBar bar;
        bar.show("Reading the class");
        classroom::Intake intake = classroom::take_in(source, assignment, workbench.languages(), intake_options());
        bar.clear();
        for (const std::string& id : problems.empty() ? assignment.columns() : Texts())
            context.warn_about(assignment.problem(id));
        if (sources) classroom::write_sources(intake, *sources);
        const classroom::Gradebook& book = intake.book;
        classroom::plan_shard(intake.book, assignment, shard);
        output.render(book);  // so that marks which cannot be written are refused before anything is judged

        const CacheEntry saved =
            state ? CacheEntry{*state} : workbench.cache.workspace("grades", sha256(fs::canonical(source).string()));
        marking.state = saved.path;
        marking.time_limit_ms = limits.time_ms;
        marking.memory_limit_mb = limits.memory_mb;
        marking.diagnose = marking.hints || output.report;
        marking.jobs = jobs.count();
        marking.feedback = feedback.value_or("");
        classroom::grade_class(workbench, assignment, intake, marking,
                               [&](std::size_t done, std::size_t total) { bar.show("Grading", done, total); });
        bar.clear();

        const int status = output.write(book);
        print_notice(classroom::gradebook_summary(book));
        return status;
    }
};

}  // namespace

const CommandFactory kGradeCommand = make_command<GradeCommand>;

}  // namespace judge
