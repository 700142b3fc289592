#include "features/explain/mistake/mistake.hpp"

#include <fmt/core.h>
#include <sys/file.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "core/problem/kit.hpp"
#include "features/study/pages.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// How long after the explanation further probes may run. The needed ones are never cut short.
constexpr std::chrono::milliseconds kFurtherProbes(200);

// Where several wrong solutions behave alike, the first of the manifest gives the name.
Json mistake_json(const std::vector<Solution>& alike, std::size_t inputs) {
    const auto named = [](const Solution& wrong) {
        return Json{{"program", wrong.file.filename().string()}, {"text", wrong.mistake}};
    };
    Json json = named(alike[0]);
    json["inputs"] = inputs;
    for (std::size_t i = 1; i < alike.size(); ++i) json["alike"].push_back(named(alike[i]));
    return json;
}

std::string format_mistake(const std::vector<Solution>& alike, std::size_t inputs, const Problem& problem,
                           const Options& options, const Style& style) {
    std::vector<std::string> texts;
    for (const Solution& wrong : alike) {
        const std::string text = wrong.mistake.empty() ? "That of " + wrong.file.filename().string() : wrong.mistake;
        if (std::ranges::count(texts, text) == 0) texts.push_back(text);
    }
    std::string lines =
        fmt::format("\n{} On {} inputs it behaves exactly like a program with {}:\n", style.bold("Mistake:"), inputs,
                    texts.size() == 1 ? "this mistake" : "one of these mistakes");
    for (const std::string& text : texts) lines += "     " + style.yellow(one_line(text)) + '\n';
    const std::string name = alike[0].file.filename();
    if (!contains(study::read_page(problem.editorial), name)) return lines;
    lines += "  See " + one_line(name) + " among the editorial's pitfalls";
    if (!options.save_files) return lines + ".\n";
    std::string command = options.command_name + " show " + shell_word(options.problem_argument) + " --editorial";
    for (const std::string& word : options.kit_options) command += ' ' + shell_word(word);
    return lines + ": " + one_line(command) + '\n';
}

}  // namespace

void Naming::start_early() {
    if (suspects_ || attempt_.report.verdict != Verdict::WA || attempt_.options.jobs == 1) return;
    try {
        if (load() && record_.lacks.empty()) start();
    } catch (const std::exception&) {
        record_ = {};  // finish() meets the same error, and tells it
    }
}

Naming::~Naming() {
    enough_ = true;
    stop();
}

// Returns whether there is anything to compare with.
bool Naming::load() {
    const Problem& judged = attempt_.jury.problem();
    const Workbench& workbench = attempt_.jury.workbench();
    if (judged.wrong.empty() || judged.origin.kit.empty() || judged.interactor) return false;
    if (!record_.rules.empty()) return true;
    problem_ = Kit(judged.origin.kit).load(judged.id);
    record_ = read_record(record_file(problem_), workbench, problem_);
    if (record_.lacks.empty()) return true;
    const std::string key = sha256_of_parts({problem_.id, record_.rules, workbench.confined ? "confined" : "free"});
    learnt_ = workbench.cache.workspace("mistakes", key);
    Record cached = read_record(learnt_->path / "mistakes.json", workbench, problem_);
    if (cached.lacks.size() < record_.lacks.size()) record_ = std::move(cached);
    return true;
}

// What is learnt within the budget is kept, so a problem with many wrong solutions is finished by later attempts.
void Naming::learn_the_rest() {
    const Fd turn = create_file(learnt_->path / "lock");
    flock(turn.get(), LOCK_EX);
    record_ = {};
    load();  // another attempt may have had its turn meanwhile
    Jury jury(attempt_.jury.workbench(), problem_);
    const std::size_t cannot_run = learn(record_, jury, attempt_.options.jobs, options_.seconds).size();
    write_record(learnt_->path / "mistakes.json", record_);
    if (record_.lacks.size() == cannot_run) record_.lacks.clear();
}

void Naming::start() {
    suspects_.emplace(problem_, record_);
    std::map<std::string, const Case*> judged;
    for (const Case& test : attempt_.jury.problem().cases) judged[test.name] = &test;
    std::map<std::string, Verdict> verdicts;
    double slowest_ms = 0;
    for (const CaseResult& result : attempt_.report.cases) {
        verdicts[result.name] = result.verdict;
        slowest_ms = std::max(slowest_ms, result.run.cpu_ms);
    }
    for (std::size_t i = 0; i < problem_.cases.size(); ++i) {
        const Case& test = problem_.cases[i];
        const auto verdict = verdicts.find(test.name);
        if (verdict == verdicts.end()) continue;
        const Case& same = *judged.at(test.name);  // unless --cases gave another of that name
        if (same.input.text != test.input.text || same.input.file != test.input.file ||
            same.generator != test.generator)
            continue;
        if (verdict->second == Verdict::AC) suspects_->observe(i, kRight);
        if (verdict->second == Verdict::WA || verdict->second == Verdict::RE) suspects_->observe_some_failure(i);
    }
    if (!suspects_->needed()) return;

    const std::optional<Program> program = attempt_.jury.build(attempt_.submission, attempt_.options.build).program;
    if (!program) throw JudgeError("the submission no longer compiles");
    // A probe on which the program hangs must not cost a whole time limit.
    Limits limits = limits_for(attempt_.jury.problem(), program->language, attempt_.options);
    limits.time_ms = std::min(limits.time_ms, static_cast<std::int64_t>(200 + 10 * slowest_ms));
    runner_.emplace(attempt_.jury, *program, limits);
    comparison_ = std::async(std::launch::async, [this] { compare(); });
}

void Naming::compare() {
    const auto run = [&](std::size_t probe) {
        const Outcome outcome = outcome_of(*runner_, problem_, suspects_->probes()[probe]);
        // On a busy machine the short limit may pass on the clock before the program has had its turn.
        const bool starved = runner_->sandbox().last_status().exceeded == Exceeded::Wall;
        return starved ? outcome_of(*runner_, problem_, suspects_->probes()[probe]) : outcome;
    };
    while (const auto probe = suspects_->needed()) suspects_->observe(*probe, run(*probe));
    enough_ = true;
    try {
        for (std::optional<std::size_t> probe;
             !hurry_ && !suspects_->culprits().empty() && (probe = suspects_->further());) {
            const Outcome outcome = run(*probe);
            if (outcome == kUnknown && is_long(suspects_->probes()[*probe])) return;  // it is only slow
            suspects_->observe(*probe, outcome);
        }
    } catch (const Interrupted&) {
        check_interrupt();  // returns if it was stop() that interrupted
    }
}

void Naming::stop() {
    hurry_ = true;
    if (enough_ && runner_) runner_->cancel();
}

void Naming::finish(Json explanation, const Style& style, Observer& observer) {
    if (attempt_.report.verdict != Verdict::WA && attempt_.report.verdict != Verdict::RE) return;
    try {
        check_interrupt();
        if (!suspects_) {
            if (!load()) return;
            observer.working("comparing with known mistakes");
            if (!record_.lacks.empty()) learn_the_rest();
            if (!record_.lacks.empty()) return;
            start();
        }
        if (!comparison_.valid()) return;
        comparison_.wait_for(kFurtherProbes);
        stop();
        comparison_.get();
        const std::vector<std::string> names = suspects_->culprits();
        std::vector<Solution> alike = problem_.wrong;
        std::erase_if(
            alike, [&](const auto& wrong) { return std::ranges::count(names, wrong.file.filename().string()) == 0; });
        if (alike.empty()) return;
        explanation["mistake"] = mistake_json(alike, suspects_->agreements());
        observer.found("explanation", explanation,
                       format_mistake(alike, suspects_->agreements(), problem_, options_, style));
    } catch (const Interrupted&) {
        return;
    } catch (const std::exception& error) {
        observer.warned(std::string("the known mistakes could not be compared: ") + error.what());
    }
}

}  // namespace judge::explain
