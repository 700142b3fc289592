#include <fmt/core.h>

#include "cli/context.hpp"
#include "cli/flag_groups.hpp"
#include "features/formats/source.hpp"
#include "features/formats/writer.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

Problem read_source(const Context& context, const ProblemRequest& request) {
    formats::ReadOptions options = request.read_options();
    options.find_time_limit = [&](const Problem& problem, const formats::TimeRule& rule) {
        if (request.time_limit_ms) return request.time_limit_ms;
        return formats::infer_time_limit(context.workbench(Code::Own), problem, rule, request.jobs, options);
    };
    const DeferInterrupts deferred;
    Problem problem = formats::load_source(request.name, options);
    check_interrupt();  // while what was unpacked can still be removed
    return problem;
}

// The kit that gets a new problem: --root, or the current folder unless a shipped problem would hide it there.
fs::path root_for_new_problem(const Context& context, const std::string& id) {
    if (!context.root && Kit::shipped().has(id)) {
        throw InputError("a problem called " + quote(id) + " already exists; choose another id");
    }
    return context.root.value_or(".");
}

struct ImportCommand : Subcommand {
    ProblemRequest request;
    Text new_id;
    LimitFlags limits;

    Options options() override {
        return Options{
                   option("SOURCE", request.name, "A folder or archive of cases, a problem package, or a JSON file"),
                   option("--id", "ID", new_id,
                          "The new problem's id (default: from the source's name); nothing is overwritten")} +
               limits.options("CPU time for one case, in place of the source's", "Memory, in place of the source's") +
               checker_options(request.checking);
    }

    int run(const Context& context) override {
        const DeferInterrupts deferred;
        request.time_limit_ms = limits.time_ms;
        request.reading.notify = print_notice;
        Problem problem = read_source(context, request);
        request.checking.apply_to(problem);
        context.warn_about(problem);
        problem.limits.time_ms = limits.time_ms.value_or(problem.limits.time_ms);
        problem.limits.memory_mb = limits.memory_mb.value_or(problem.limits.memory_mb);

        const std::string id = new_id.value_or(formats::make_id(problem.id));
        const fs::path root = root_for_new_problem(context, id);
        formats::write_problem(problem, root, id);
        for (const std::string& reason : formats::left_behind(problem)) print_notice("not copied: " + reason);
        print_result(printable(
            fmt::format("Imported {} into {}: {}, {} ms, {} MB. Judge a program with:\n  judge submit {} FILE{}\n", id,
                        (root / "problems" / id).lexically_normal().string(), counted(problem.cases.size(), "case"),
                        problem.limits.time_ms, problem.limits.memory_mb, id, context.root_words())));
        return kExitOk;
    }
};

struct NewCommand : Subcommand {
    std::string id;
    Text model;

    Options options() override {
        return {option("ID", id, "Its id: letters, digits, '-' and '_'; nothing is overwritten"),
                option("--template", "NAME", model, "string (default), or array: with subtasks and a checker")};
    }

    int run(const Context& context) override {
        const DeferInterrupts deferred;
        const fs::path root = root_for_new_problem(context, id);
        formats::write_new_problem(root, id, model.value_or("string"));
        const auto place = [&](const char* folder) { return (root / folder / id).lexically_normal().string(); };
        print_result(printable(fmt::format(
            "Wrote a complete problem to edit:\n  {}/\n  {}/\n  {}.json\nCheck it with:\n  judge verify {}{}\n",
            place("problems"), place("solutions"), place("testdata"), id, context.root_words())));
        return kExitOk;
    }
};

struct ExportCommand : Subcommand {
    ProblemRequest request;
    std::string target;

    Options options() override {
        return {option("PROBLEM", request.name, "An id or a path"),
                option("DIR", target, "The package's new folder, or a .zip file; nothing is overwritten")};
    }

    int run(const Context& context) override {
        const DeferInterrupts deferred;
        const Problem problem = context.problem(request);
        const Workbench workbench = context.workbench(Code::OtherPeoples);
        Jury jury(workbench, problem);
        try {
            for (const std::string& note : formats::export_package(jury, target, print_notice))
                print_notice("not carried over: " + note);
        } catch (const fs::filesystem_error& error) {
            throw InputError("cannot write " + target + ": " + error.code().message());
        }
        print_result(printable(fmt::format("Exported {} to {}. Check it with:\n  judge verify {}\n", problem.id, target,
                                           shell_word(fs::absolute(target).lexically_normal().string()))));
        return kExitOk;
    }
};

}  // namespace

const CommandFactory kImportCommand = make_command<ImportCommand>;
const CommandFactory kNewCommand = make_command<NewCommand>;

std::optional<Problem> read_other_format(const Context& context, const ProblemRequest& request) {
    return formats::source_exists(request.name) ? std::optional(read_source(context, request)) : std::nullopt;
}

const CommandFactory kExportCommand = make_command<ExportCommand>;

}  // namespace judge
