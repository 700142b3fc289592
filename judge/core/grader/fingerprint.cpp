#include "core/grader/fingerprint.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "platform/support/file_memo.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/toolchain/dependencies.hpp"
#include "platform/toolchain/scripted.hpp"

namespace judge {
namespace {

std::string comparison_key(const Comparison& how) {
    return fmt::format("{} {} {} {} {}", static_cast<int>(how.kind), how.absolute, how.relative, how.ignore_case,
                       how.match_spacing);
}

std::string jury_program_key(const std::optional<JuryProgram>& program, const Problem& problem,
                             const Languages& languages) {
    if (!program) return "";
    return sha256_of_parts({fmt::format("{} {} {} {} {} {}", static_cast<int>(program->convention),
                                        program->time_ms.value_or(0), program->memory_mb,
                                        program->max_score.value_or(0), program->pooled_scores, program->strict_scores),
                            sha256_of_parts(program->args),
                            is_scripted(program->source)
                                ? scripted_digest(program->source)
                                : fingerprint(read_program(program->source, languages, problem.header_root))});
}

std::string rules_key(const Problem& problem, const Languages& languages) {
    std::vector<std::string> parts = {comparison_key(problem.comparison),
                                      jury_program_key(problem.checker, problem, languages),
                                      jury_program_key(problem.interactor, problem, languages)};
    if (problem.files.any()) parts.insert(parts.end(), {problem.files.input, problem.files.output});
    for (const auto& [language, harness] : problem.harness) {
        parts.insert(parts.end(), {language, harness.prelude, read_text(harness.driver, kMaxSourceBytes)});
    }
    // Without pins, only the programs that make a generated case say what it contains.
    const auto is_unpinned = [](const Case& test) { return !test.generator.empty() && test.input.sha256.empty(); };
    if (std::ranges::any_of(problem.cases, is_unpinned) && problem.main_reference() != nullptr) {
        parts.insert(parts.end(), problem.generator_args.begin(), problem.generator_args.end());
        for (const fs::path& file : {problem.generator, problem.main_reference()->file})
            parts.push_back(fingerprint(read_program(file, languages, problem.header_root)));
    }
    return sha256_of_parts(parts);
}

// A pin is the hash of its data, so generated cases need not be made.
std::string data_key(const CaseData& data) {
    static FileMemo<std::string> memo;
    if (!data.sha256.empty()) return data.sha256;
    if (data.file.empty()) return sha256(data.text);
    struct stat status {};
    const auto hash = [&] { return sha256(data.open()); };
    return stat(data.file.c_str(), &status) == 0 ? *memo.get(status, hash) : hash();
}

std::string case_key(const Case& test) {
    constexpr std::size_t kDigits = 24;  // plenty, and a problem may have very many cases
    return sha256_of_parts(
               {test.name, test.group, data_key(test.input), data_key(test.answer), sha256_of_parts(test.generator),
                test.checking.comparison ? comparison_key(*test.checking.comparison) : "",
                sha256_of_parts(test.checking.args), fmt::format("{} {}", test.points.value_or(-1), test.sample)})
        .substr(0, kDigits);
}

}  // namespace

std::string fingerprint(const Problem& problem, const Languages& languages) {
    std::vector<std::string> cases;
    for (const Case& test : problem.cases) {
        check_interrupt();
        cases.push_back(case_key(test));
    }
    std::vector<std::string> parts = {sha256_of_parts({rules_key(problem, languages), sha256_of_parts(cases)})};
    for (const Group& group : problem.groups) {
        parts.push_back(fmt::format("{} {} {} {}", group.points, static_cast<int>(group.scoring),
                                    sha256_of_parts(group.required), group.name));
    }
    for (const Solution& wrong : problem.wrong) parts.push_back(wrong.mistake);
    return sha256_of_parts(parts);
}

std::string fingerprint(const Language& language) {
    std::vector<std::string> parts = {language.id, language.dialect, std::to_string(language.memory_allowance_mb)};
    for (const auto* words :
         {&language.compile, &language.run, &language.env, &language.judge_flags, &language.out_of_memory}) {
        parts.push_back(sha256_of_parts(*words));
    }
    for (const auto& [name, text] : language.files) parts.insert(parts.end(), {name, text});
    return sha256_of_parts(parts);
}

std::string fingerprint(const Limits& limits) {
    return fmt::format("{} {} {} {} {} {}", limits.time_ms, limits.memory_mb, limits.output_mb, limits.exact,
                       limits.read_only, limits.code_kb);
}

std::string fingerprint(const Submission& source) {
    std::vector<std::string> parts = {source.language, source.text};
    for (const auto& [name, text] : source.companions) parts.insert(parts.end(), {name, text});
    return sha256_of_parts(parts);
}

std::string program_key(const Jury& jury, const Submission& solution, const BuildOptions& options) {
    const std::string key = program_key(jury.workbench(), jury.as_built(solution), options);
    const Language& language = jury.workbench().languages().by_id(solution.language);
    return key.empty() ? "" : sha256_of_parts({key, fingerprint(language), language.thread_died});
}

std::string verdict_key(const Jury& jury, const Submission& solution, const GradeOptions& options) {
    static const std::string kJudge =
        file_digest("/proc/self/exe") + sha256(open_file(install_prefix() / "libexec/judge/warden"));
    const std::string program = program_key(jury, solution, options.build);
    if (program.empty()) return "";
    const Languages& languages = jury.workbench().languages();
    const Limits limits = limits_for(jury.problem(), languages.by_id(solution.language), options);
    return sha256_of_parts({kJudge, program, fingerprint(jury.problem(), languages), fingerprint(limits),
                            sha256_of_parts(options.cases), sha256_of_parts(options.groups),
                            fmt::format("{} {}", static_cast<int>(options.stop), jury.problem().all_groups)});
}

}  // namespace judge
