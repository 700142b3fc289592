#include "features/essential/attempt/checker_choice.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>

#include "core/problem/cases_file.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/tokens.hpp"

namespace judge {
namespace {

// Whether a program shows the ICPC's marks: its two exit codes, its feedback file or its usual header.
bool looks_like_icpc(const fs::path& source) {
    std::string text;
    for (const fs::path& file : fs::is_directory(source) ? list_folder(source) : std::vector{source}) {
        if (fs::is_regular_file(file)) text += open_text(file).read(kMegabyte);
    }
    if (contains(text, "testlib.h")) return false;
    const std::vector<std::string_view> tokens = code_tokens(text, source.extension() == ".py");
    return contains_any(text, {"judgemessage", "validate.h"}) ||
           (std::ranges::count(tokens, "42") > 0 && std::ranges::count(tokens, "43") > 0);
}

JuryProgram chosen_program(const CheckerChoice& choice, const fs::path& source, const std::string& option) {
    std::error_code missing;
    if (!fs::exists(source, missing)) throw InputError(option + ": there is no file " + source.string());
    const std::string convention = choice.convention.value_or(looks_like_icpc(source) ? "icpc" : "testlib");
    if (convention != "icpc" && convention != "testlib") {
        throw InputError("--convention must be testlib or icpc, not " + quote(convention));
    }
    return {convention == "icpc" ? JuryProgram::Convention::Icpc : JuryProgram::Convention::Testlib,
            fs::canonical(source), choice.checker_args};
}

std::optional<Comparison> chosen_comparison(const CheckerChoice& choice) {
    const bool has_tolerance = choice.tolerance || choice.abs_tolerance || choice.rel_tolerance;
    const std::string name = choice.checker.value_or(has_tolerance ? "float" : "");
    const std::optional<Comparison> named = comparison_named(name);
    if (named && named->kind == Comparison::Kind::Float) {
        const double fallback = choice.tolerance.value_or(has_tolerance ? 0 : kDefaultTolerance);
        return Comparison{named->kind, choice.abs_tolerance.value_or(fallback),
                          choice.rel_tolerance.value_or(fallback)};
    }
    if (has_tolerance) throw InputError("a tolerance needs --checker float, not " + quote(name));
    if (named) return named;
    std::error_code missing;
    if (choice.checker && !fs::exists(name, missing)) {
        throw InputError("--checker: " + quote(name, 200) + " is not a file, nor one of " +
                         join(comparison_names(), ", "));
    }
    return std::nullopt;
}

}  // namespace

NamedFiles FileChoice::over(NamedFiles declared) const {
    for (const auto& [flag, name] : {std::pair{"--input-file", &input}, {"--output-file", &output}}) {
        if (!*name || (*name)->empty() || is_case_name(**name)) continue;
        throw InputError(flag + (" takes the name that the program opens, with no folder, not " + quote(**name)));
    }
    return {input.value_or(std::move(declared.input)), output.value_or(std::move(declared.output))};
}

void FileChoice::apply_to(Problem& problem) const {
    problem.files = over(problem.files);
    if (problem.interactor && problem.files.any()) {
        throw InputError(problem.id + ": an interactive problem talks through stdin and stdout, not named files");
    }
}

void CheckerChoice::apply_to(Problem& problem) const {
    const std::optional<Comparison> comparison = chosen_comparison(*this);
    const bool has_checker = !comparison && checker;
    if ((convention || !checker_args.empty()) && !has_checker && !interactor) {
        throw InputError(std::string(convention ? "--convention" : "--checker-arg") +
                         " needs a program: --checker FILE or --interactor FILE");
    }
    if (interactor) problem.interactor = chosen_program(*this, *interactor, "--interactor");
    files.apply_to(problem);
    if (!changes_anything()) return;
    const bool reads_summary =
        has_checker && problem.interactor && problem.interactor->convention == JuryProgram::Convention::Testlib;
    if ((comparison || has_checker) && problem.interactor && !reads_summary) {
        throw InputError("an interactive problem is judged by its interactor: there is no output to compare");
    }
    if (has_checker) problem.checker = chosen_program(*this, *checker, "--checker");
    if (comparison) {
        problem.comparison = *comparison;
        problem.checker.reset();
    }
    for (Case& test : problem.cases) test.checking = {};
}

std::vector<std::string> warnings_about(const Problem& problem) {
    // Contest tolerances are far below these. At these, a whole number that is off by one, or by a tenth, passes.
    constexpr double kLooseAbsolute = 1;
    constexpr double kLooseRelative = 0.1;
    std::vector<std::string> warnings;
    for (const Case& test : problem.cases) {
        const Comparison how = problem.comparison_for(test);
        const bool relative = how.relative >= kLooseRelative;
        if (problem.first_judge() != nullptr || (!relative && how.absolute < kLooseAbsolute)) continue;
        warnings.push_back(
            fmt::format("{}: the {} tolerance of {:g} is so large that wrong numbers are accepted; a usual one is 1e-6",
                        problem.id, relative ? "relative" : "absolute", relative ? how.relative : how.absolute));
        break;
    }
    return warnings;
}

Checking checking_for_new_case(const Problem& problem, const std::optional<Checking>& inherited) {
    if (inherited && std::ranges::count(problem.cases, *inherited, &Case::checking) > 0) return *inherited;
    const auto tolerance = [&](const Case& test) {
        const Comparison how = problem.comparison_for(test);
        return std::tuple(how.absolute + how.relative, how.ignore_case, !how.match_spacing);
    };
    const auto chosen = std::ranges::max_element(problem.cases.rbegin(), problem.cases.rend(), {}, tolerance);
    return chosen == problem.cases.rend() ? Checking() : chosen->checking;
}

}  // namespace judge
