#include <fmt/core.h>

#include "features/explain/commands/explain.hpp"
#include "features/explain/mistake/suspects.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

struct MistakesCommand : Subcommand {
    Texts names;
    bool update = false;
    JobsFlag jobs;

    Options options() override {
        return {option("PROBLEM", "", names, "Ids or paths (default: every problem of the kit)"),
                option("--update", update, "Run the wrong solutions that mistakes.json lacks, and write it"),
                jobs.option("Programs to run at once (default: one for each core)")};
    }

    // Whether a program that behaves just as this wrong solution does would be given its name.
    static bool is_recognised(const Problem& problem, const explain::Record& record, const std::string& name) {
        explain::Suspects suspects(problem, record);
        while (const auto probe = suspects.needed()) suspects.observe(*probe, suspects.recorded(name, *probe));
        return !suspects.culprits().empty();
    }

    // Returns whether the problem's record is up to date.
    bool report(const Workbench& workbench, const Problem& problem) const {
        if (problem.origin.kit.empty()) throw InputError(problem.id + " is not a problem of a kit");
        if (problem.interactor) return true;
        const fs::path file = explain::record_file(problem);
        explain::Record record = explain::read_record(file, workbench, problem);
        if (update && (!record.lacks.empty() || !record.wrong.empty())) {
            Jury jury(workbench, problem);
            for (const std::string& reason : explain::learn(record, jury, jobs.count())) print_notice(reason);
            explain::write_record(file, record);
        }
        Texts unnamed;
        for (const auto& row : record.wrong) {
            if (!is_recognised(problem, record, row.first)) unnamed.push_back(row.first);
        }
        std::string text = fmt::format("{}: {} of {} mistakes can be named\n", problem.id,
                                       record.wrong.size() - unnamed.size(), problem.wrong.size());
        for (const std::string& name : unnamed)
            text += "  " + name + " cannot be recognised from its results on these cases\n";
        for (const Solution* wrong : record.lacks) {
            text += "  " + wrong->file.filename().string() + " has no up-to-date record; --update records it\n";
        }
        print_result(printable(text));
        return record.lacks.empty();
    }

    int run(const Context& context) override {
        const DeferInterrupts deferred;
        const Workbench workbench = context.workbench(update ? Code::OtherPeoples : Code::Own);
        bool current = true;
        for (const std::string& name : names) current &= report(workbench, context.problem({name}));
        if (names.empty()) {
            const Kit kit = context.kit();
            for (const std::string& id : kit.ids()) current &= report(workbench, kit.load(id));
        }
        return current ? kExitOk : kExitRejected;
    }
};

}  // namespace

const CommandFactory kMistakesCommand = make_command<MistakesCommand>;

}  // namespace judge
