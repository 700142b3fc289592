#include "features/explain/mistake/record.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr int kRecordFormat = 1;
constexpr std::size_t kOutcomeDigits = 6;
constexpr std::int64_t kLongestShortProbe = 5000;

// A limit or undefined behaviour leaves no answer that another program would repeat.
bool can_be_named(const Solution& wrong) {
    return !wrong.sanitizer && (wrong.verdicts.contains(Verdict::WA) || wrong.verdicts.contains(Verdict::RE));
}

std::string hash_of_rules(const Workbench& workbench, const Problem& problem) {
    std::vector<std::string> parts;
    const auto add_program = [&](const fs::path& file) {
        if (!file.empty()) parts.push_back(hash_of_program(file, workbench, problem));
    };
    for (const Case& test : problem.cases) {
        const Comparison how = problem.comparison_for(test);
        // Stored records have tokens in any letter case as a kind of their own, with the number 1.
        const bool any_case = how.kind == Comparison::Kind::Tokens && how.ignore_case;
        parts.push_back(fmt::format("{} {} {} {} {} {} {}", any_case ? 1 : static_cast<int>(how.kind), how.absolute,
                                    how.relative, how.ignore_case && !any_case, how.match_spacing,
                                    join(test.checking.args, " "), join(test.generator, " ")));
        for (const CaseData* data : {&test.input, &test.answer}) {
            parts.push_back(data->file.empty() ? data->sha256 + data->text : sha256(data->open()));
        }
    }
    const auto is_unpinned = [](const Case& test) { return !test.generator.empty() && test.input.sha256.empty(); };
    if (std::ranges::any_of(problem.cases, is_unpinned)) add_program(problem.generator);
    if (problem.checker) {
        add_program(problem.checker->source);
        parts.insert(parts.end(), problem.checker->args.begin(), problem.checker->args.end());
    }
    for (const auto& [language, harness] : problem.harness)
        parts.push_back(language + harness.prelude + read_text(harness.driver, kMaxSourceBytes));
    return sha256_of_parts(parts);
}

std::vector<Case> read_probes(const JsonValue& list) {
    std::vector<Case> probes;
    for (const JsonValue& item : list.items()) {
        Case& probe = probes.emplace_back();
        probe.input = {.text = item.text_or("input", ""), .sha256 = item.text_or("input_sha256", "")};
        probe.answer = {.text = item.text_or("output", ""), .sha256 = item.text_or("output_sha256", "")};
        if (const auto generator = item.find("generator")) probe.generator = generator->texts();
        // A pin names a folder of the cache.
        if ((probe.input.sha256 + probe.answer.sha256).find_first_not_of("0123456789abcdef") != std::string::npos) {
            item.fail("a pin must be a SHA-256");
        }
    }
    return probes;
}

// One line for each probe, so that a change shows well in a diff.
std::string probes_text(const std::vector<Case>& probes) {
    std::string text;
    for (const Case& probe : probes) {
        const Json item = probe.generator.empty() ? Json{{"input", probe.input.text}, {"output", probe.answer.text}}
                                                  : Json{{"generator", probe.generator},
                                                         {"input_sha256", probe.input.sha256},
                                                         {"output_sha256", probe.answer.sha256}};
        text += (text.empty() ? "\n    " : ",\n    ") + dump_json(item);
    }
    return '[' + text + ']';
}

}  // namespace

Outcome outcome_of(CaseRunner& runner, const Problem& problem, const Case& probe) {
    const Verdict verdict = runner.run(probe).verdict;
    if (verdict != Verdict::WA) return verdict == Verdict::AC ? kRight : verdict == Verdict::RE ? kCrashed : kUnknown;
    using Kind = Comparison::Kind;
    const Comparison how = problem.comparison_for(probe);
    std::string output = runner.output().read();
    if (how.kind != Kind::Lines && how.kind != Kind::Exact && !how.match_spacing)
        output = join(split_words(output), " ");
    if (problem.checker || how.ignore_case) output = lowercase(output);
    return sha256(output).substr(0, kOutcomeDigits);
}

std::int64_t size_of(const Case& probe) {
    if (probe.generator.size() == 3) return parse_integer(probe.generator[1]).value_or(kMaxCaseBytes);
    return probe.generator.empty() ? probe.input.size() : kMaxCaseBytes;
}

bool is_long(const Case& probe) {
    return size_of(probe) > kLongestShortProbe;
}

fs::path record_file(const Problem& problem) {
    return problem.folder / "mistakes.json";
}

std::string hash_of_program(const fs::path& file, const Workbench& workbench, const Problem& problem) {
    const Submission program = read_program(file, workbench.languages(), problem.header_root);
    std::vector<std::string> parts = {program.text};
    for (const auto& companion : program.companions) parts.push_back(companion.second);
    return sha256_of_parts(parts);
}

Record read_record(const fs::path& file, const Workbench& workbench, const Problem& problem) {
    Record record{hash_of_rules(workbench, problem)};
    std::optional<JsonValue> programs;
    if (fs::exists(file)) {
        const JsonValue saved = JsonValue::load(file);
        if (saved.at("format").integer(1, INT32_MAX) == kRecordFormat && saved.at("rules").text() == record.rules) {
            record.probes = read_probes(saved.at("probes"));
            programs = saved.at("wrong");
        }
    }
    for (const Solution& wrong : problem.wrong) {
        if (!can_be_named(wrong) || !fs::exists(wrong.file)) continue;
        const std::optional<JsonValue> row = programs ? programs->find(wrong.file.filename()) : std::nullopt;
        if (!row || row->at("source").text() != hash_of_program(wrong.file, workbench, problem)) {
            record.lacks.push_back(&wrong);
            continue;
        }
        const Behaviour& known = record.wrong[wrong.file.filename()] = {
            row->at("source").text(), read_probes(row->at("probes")), split(row->at("outcomes").text(), ' ')};
        if (known.outcomes.size() != problem.cases.size() + record.probes.size() + known.own_probes.size()) {
            row->at("outcomes").fail("there must be one for each case and probe");
        }
    }
    return record;
}

void write_record(const fs::path& file, const Record& record) {
    std::vector<std::string> rows;
    rows.reserve(record.wrong.size());
    for (const auto& [name, known] : record.wrong) {
        rows.push_back(fmt::format("\n  {}: {{\"source\": \"{}\",\n   \"outcomes\": \"{}\",\n   \"probes\": {}}}",
                                   dump_json(name), known.source, join(known.outcomes, " "),
                                   probes_text(known.own_probes)));
    }
    write_file(file, fmt::format("{{\"format\": {}, \"rules\": \"{}\",\n \"probes\": {},\n \"wrong\": {{{}}}}}\n",
                                 kRecordFormat, record.rules, probes_text(record.probes), join(rows, ",")));
}

}  // namespace judge::explain
