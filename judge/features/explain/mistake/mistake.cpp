#include "features/explain/mistake/mistake.hpp"

#include <algorithm>

#include "core/problem/kit.hpp"
#include "features/essential/study/pages.hpp"
#include "features/explain/mistake/suspects.hpp"

namespace judge::explain {
namespace {

// Reuses the results of the cases that were already judged.
void observe_report(Suspects& suspects, const Problem& in_kit, const Problem& judged, const Report& report) {
    for (const CaseResult& result : report.cases) {
        const auto test = std::ranges::find(in_kit.cases, result.name, &Case::name);
        if (test == in_kit.cases.end()) continue;
        // --cases may have given another case of that name.
        const Case& run = *std::ranges::find(judged.cases, result.name, &Case::name);
        if (run.input.text != test->input.text || run.input.file != test->input.file ||
            run.generator != test->generator)
            continue;
        const std::size_t probe = test - in_kit.cases.begin();
        if (result.verdict == Verdict::AC) suspects.observe(probe, kRight);
        if (result.verdict == Verdict::WA || result.verdict == Verdict::RE) suspects.observe_some_failure(probe);
    }
}

// Stops at the deadline, in which case the evidence is not enough for a name.
void run_probes(Search& search, const Problem& in_kit, Suspects& suspects) {
    // A probe on which the program hangs must not cost a whole time limit.
    double slowest_ms = 0;
    for (const CaseResult& result : search.failure.report->cases) slowest_ms = std::max(slowest_ms, result.run.cpu_ms);
    const double most_ms = std::min<double>(500 + 10 * slowest_ms, search.tested.limits().time_ms);
    CaseRunner runner(search.jury, search.tested.program(), search.tested.limits_with_time(most_ms));
    constexpr double kLeastSeconds = 3;
    const Budget budget(std::max(search.budget.seconds(), kLeastSeconds));
    while (const std::optional<std::size_t> probe = suspects.needed()) {
        if (budget.left_ms() <= 0) return;
        suspects.observe(*probe, outcome_of(runner, in_kit, suspects.probes()[*probe]));
    }
}

}  // namespace

void name_mistake(Search& search, Explanation& explanation) {
    const Problem& judged = search.jury.problem();
    const Report* report = search.failure.report;
    if (report == nullptr || (report->verdict != Verdict::WA && report->verdict != Verdict::RE)) return;
    if (judged.wrong.empty() || judged.origin.kit.empty() || judged.interactor || explanation.slip == Slip::EntryPoint)
        return;

    // The record is of the problem as its kit has it, without kept cases and flags.
    const Problem in_kit = Kit(judged.origin.kit).load(judged.id);
    std::vector<std::string> names;
    Mistake mistake;
    search.budget.exclude([&] {
        const Record record = read_record(record_file(in_kit), search.jury.workbench(), in_kit);
        Suspects suspects(in_kit, record);
        observe_report(suspects, in_kit, judged, *report);
        run_probes(search, in_kit, suspects);
        names = suspects.culprits();
        if (!names.empty()) mistake.inputs = suspects.agreements();
    });
    for (const auto& wrong : in_kit.wrong) {
        const std::string name = wrong.file.filename();
        if (std::ranges::count(names, name) > 0) mistake.alike.push_back({name, wrong.mistake});
    }
    if (mistake.alike.empty()) return;
    const std::string& first = mistake.alike[0].program;
    if (const std::optional<SaveOptions>& save = search.options.save;
        save && !study::written_pitfall(in_kit, first).empty())
        mistake.pitfall_command = save->command({"show", save->problem_argument, "--pitfall", first});
    explanation.mistake = std::move(mistake);
}

}  // namespace judge::explain
