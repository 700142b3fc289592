#include "features/attempt/checker_choice.hpp"

#include <algorithm>
#include <cctype>

#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

bool has_number(std::string_view text, std::string_view number) {
    const auto in_word = [text](std::size_t at) {
        return at < text.size() && std::isalnum(static_cast<unsigned char>(text[at])) != 0;
    };
    for (std::size_t at = text.find(number); at != std::string_view::npos; at = text.find(number, at + 1)) {
        if (!in_word(at - 1) && !in_word(at + number.size())) return true;
    }
    return false;
}

// Whether a program shows the ICPC's marks: its two exit codes, its feedback file or its usual header.
bool looks_like_icpc(const fs::path& source) {
    std::string text;
    for (const fs::path& file : fs::is_directory(source) ? list_folder(source) : std::vector{source}) {
        if (fs::is_regular_file(file)) text += open_text(file).read(kMegabyte);
    }
    const auto mentions = [&text](const char* part) { return text.find(part) != std::string::npos; };
    if (mentions("testlib.h")) return false;
    return mentions("judgemessage") || mentions("validate.h") || (has_number(text, "42") && has_number(text, "43"));
}

JuryProgram program_option(const Arguments& arguments, const std::string& option) {
    const fs::path source = arguments.text(option);
    std::error_code missing;
    if (!fs::exists(source, missing)) throw InputError(option + ": there is no file " + source.string());
    const std::string convention = arguments.text("--convention", looks_like_icpc(source) ? "icpc" : "testlib");
    if (convention != "icpc" && convention != "testlib") {
        throw InputError("--convention must be testlib or icpc, not " + quote(convention));
    }
    return {convention == "icpc" ? JuryProgram::Convention::Icpc : JuryProgram::Convention::Testlib,
            fs::canonical(source), arguments.all("--checker-arg")};
}

std::optional<Comparison::Kind> comparison_kind(const std::string& name) {
    const std::vector<std::string> names = comparison_names();
    const auto found = std::find(names.begin(), names.end(), lowercase(name));
    if (found == names.end()) return std::nullopt;
    return static_cast<Comparison::Kind>(found - names.begin());
}

std::optional<Comparison> comparison_option(const Arguments& arguments) {
    constexpr double kLargest = 1e18;
    const std::optional<double> both = arguments.number("--tolerance", 0, kLargest);
    const std::optional<double> absolute = arguments.number("--abs-tolerance", 0, kLargest);
    const std::optional<double> relative = arguments.number("--rel-tolerance", 0, kLargest);
    const bool has_tolerance = both || absolute || relative;
    const std::string name = arguments.text("--checker", has_tolerance ? "float" : "");
    const std::optional<Comparison::Kind> kind = comparison_kind(name);
    if (kind == Comparison::Kind::Float) {
        const double fallback = both.value_or(has_tolerance ? 0 : kDefaultTolerance);
        return Comparison{*kind, absolute.value_or(fallback), relative.value_or(fallback)};
    }
    if (has_tolerance) throw InputError("a tolerance needs --checker float, not " + quote(name));
    if (kind) return Comparison{*kind};
    std::error_code missing;
    if (arguments.has("--checker") && !fs::exists(name, missing)) {
        throw InputError("--checker: " + quote(name, 200) + " is not a file, nor one of " +
                         join(comparison_names(), ", "));
    }
    return std::nullopt;
}

}  // namespace

std::vector<Option> checker_options() {
    return {
        {"--checker", "NAME|FILE", "tokens, case-insensitive, lines, exact, float, or a program's source"},
        {"--tolerance", "E", "Accept numbers within this absolute or relative error (for float: default 1e-6)"},
        {"--abs-tolerance", "E", "Accept numbers within this absolute error"},
        {"--rel-tolerance", "E", "Accept numbers within this relative error"},
        {"--interactor", "FILE", "Judge in dialogue with this program"},
        {"--convention", "NAME", "How that checker or interactor is called: testlib or icpc (default: by its text)"},
        {"--checker-arg", "ARG", "One more argument for that checker or interactor", Option::Count::Repeated}};
}

void apply_checker_options(const Arguments& arguments, Problem& problem) {
    const std::optional<Comparison> comparison = comparison_option(arguments);
    const bool has_checker = !comparison && arguments.has("--checker");
    const bool has_interactor = arguments.has("--interactor");
    for (const std::string option : {"--convention", "--checker-arg"}) {
        if (arguments.has(option) && !has_checker && !has_interactor) {
            throw InputError(option + " needs a program: --checker FILE or --interactor FILE");
        }
    }
    if (!comparison && !has_checker && !has_interactor) return;
    if (has_interactor) problem.interactor = program_option(arguments, "--interactor");
    const bool reads_summary =
        has_checker && problem.interactor && problem.interactor->convention == JuryProgram::Convention::Testlib;
    if ((comparison || has_checker) && problem.interactor && !reads_summary) {
        throw InputError("an interactive problem is judged by its interactor: there is no output to compare");
    }
    if (has_checker) problem.checker = program_option(arguments, "--checker");
    if (comparison) {
        problem.comparison = *comparison;
        problem.checker.reset();
    }
    for (Case& test : problem.cases) {
        test.comparison.reset();
        test.checker_args.clear();
    }
}

}  // namespace judge
