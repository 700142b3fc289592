#include "cli/flag_groups.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "cli/context.hpp"
#include "features/essential/attempt/config.hpp"
#include "platform/support/parallel.hpp"
#include "platform/support/text.hpp"

namespace judge {

constexpr int kMaxJobs = 256;

Option problem_option(std::string& field) {
    return option("PROBLEM", field, "A problem's id or path");
}

Option json_option(bool& field) {
    return option("--json", field, "Print JSON in place of text");
}

Options BuildFlags::library_options() {
    return repeated(
        Option::Repeat::ToRun,
        {option("-I", "DIR", include_dirs, "A folder of your own C or C++ headers, which the compiler may read"),
         option("-D", "NAME[=VALUE]", defines, "Define a C or C++ macro")});
}

Options BuildFlags::options() {
    return repeated(Option::Repeat::ToRun,
                    {option("--debug", debug,
                            "Sanitizers and assertions, LOCAL in place of ONLINE_JUDGE, all of stderr, relaxed limits"),
                     option("--language", "ID", language, "The language (default: by the file's extension)")}) +
           library_options();
}

BuildOptions BuildFlags::build_options(const Settings& settings) const {
    BuildOptions options = usual_options(settings).build;
    options.sanitizers = options.local = debug;
    auto place = options.include_dirs.begin();
    for (const std::string& folder : include_dirs) {
        std::error_code ignored;
        if (!fs::is_directory(folder, ignored)) throw InputError(fmt::format("-I {}: there is no such folder", folder));
        place = options.include_dirs.insert(place, fs::canonical(folder)) + 1;
    }
    for (const std::string& define : defines) {
        if (!starts_like_a_macro(define)) throw InputError("-D takes NAME or NAME=VALUE, not " + quote(define));
        options.defines.push_back(define);
    }
    return options;
}

Submission BuildFlags::read(const fs::path& file, const Languages& languages) const {
    Submission submission = read_submission(file, languages, language.value_or(""));
    use_repository(submission, languages.by_id(submission.language), ConfigReader().at(folder_of(file)).top);
    if (debug && contains(submission.text, "freopen")) {
        print_notice(
            "under --debug, a freopen that ONLINE_JUDGE turns off is on, and the sandbox hides your files from it. "
            "Add -D ONLINE_JUDGE to keep reading stdin");
    }
    return submission;
}

Options LimitFlags::options(const char* time_help, const char* memory_help) {
    return repeated(Option::Repeat::ToRun,
                    {option("--time-limit", "MS", time_ms, 1, kMaxTimeLimitMs, time_help),
                     option("--memory-limit", "MB", memory_mb, 1, kMaxMemoryLimitMb, memory_help)});
}

Option JobsFlag::option(const char* help) {
    return judge::option("--jobs", "N", jobs, 1, kMaxJobs, help);
}

int JobsFlag::count() const {
    return static_cast<int>(jobs.value_or(std::min(available_cores(), kMaxJobs)));
}

Options ExplainFlags::options() {
    return {
        option("--no-explain", off, "Do not look for the reason of a failure"),
        option("--explain-seconds", "S", seconds, 0, 3600, "How long to look for it, compilation aside (default: 5)"),
        option("--shape", "TEXT", shape, "The shape of the input, in place of the one that `judge shape` prints"),
        option("--statement", "FILE", statement,
               "The problem's statement, as text or Markdown, from which that shape is read")};
}

Options file_options(FileChoice& choice) {
    return repeated(Option::Repeat::ToRun,
                    {option("--input-file", "NAME", choice.input,
                            "The program reads this file, in its own folder, in place of stdin"),
                     option("--output-file", "NAME", choice.output,
                            "The program writes this file, in its own folder, in place of stdout")});
}

Options checker_options(CheckerChoice& choice) {
    constexpr double kLargest = 1e18;
    const Options checking = repeated(
        Option::Repeat::ToRun,
        {option("--checker", "NAME|FILE", choice.checker,
                "tokens, case-insensitive, lines, exact, float, or a program's source"),
         option("--tolerance", "E", choice.tolerance, 0, kLargest,
                "Accept numbers within this absolute or relative error (for float: default 1e-6)"),
         option("--abs-tolerance", "E", choice.abs_tolerance, 0, kLargest, "Accept numbers within this absolute error"),
         option("--rel-tolerance", "E", choice.rel_tolerance, 0, kLargest, "Accept numbers within this relative error"),
         option("--interactor", "FILE", choice.interactor, "Judge in dialogue with this program"),
         option("--convention", "NAME", choice.convention,
                "How that checker or interactor is called: testlib or icpc (default: by its text)"),
         option("--checker-arg", "ARG", choice.checker_args, "One more argument for that checker or interactor")});
    return checking + file_options(choice.files);
}

Option save_option(bool& field) {
    return option("--save", field,
                  "Store the checker, limits and named files that flags give in judge.json beside FILE");
}

void save_flags(const ProblemRequest& request, const LimitFlags& limits, Problem problem) {
    const CheckerChoice& choice = request.checking;
    std::vector<std::string> fields;
    for (const auto& [field, is_given] : {std::pair{"checker", choice.sets_checker()},
                                          {"interactor", choice.interactor.has_value()},
                                          {"time_limit_ms", limits.time_ms.has_value()},
                                          {"memory_limit_mb", limits.memory_mb.has_value()},
                                          {"input_file", choice.files.input.has_value()},
                                          {"output_file", choice.files.output.has_value()}}) {
        if (is_given) fields.emplace_back(field);
    }
    if (fields.empty())
        throw InputError("--save has nothing to store: give a checker, a tolerance, a limit or a named file with it");
    problem.limits.time_ms = limits.time_ms.value_or(problem.limits.time_ms);
    problem.limits.memory_mb = limits.memory_mb.value_or(problem.limits.memory_mb);
    const fs::path folder = folder_of(request.source);
    const fs::path top = ConfigReader().at(folder).top;
    Json saved = config_fields(problem, fields, folder, top.empty() ? folder : top);
    if (limits.time_ms) saved["exact_limits"] = true;  // as with the flag, no language gets extra time
    edit_json_file(folder / kConfigName, [&](Json& document) { document.update(saved); });
    print_notice(
        fmt::format("saved {} in {}", join(fields, ", "), (request.source.parent_path() / kConfigName).string()));
    std::erase_if(fields, [&](const std::string& field) { return problem.unstated.contains(field); });
    if (!fields.empty()) {
        print_notice(fmt::format("warning: {} states its own {}, which wins over judge.json; change it there",
                                 problem.argument, join(fields, ", ")));
    }
}

GradeOptions grade_options(const Settings& settings, const BuildFlags& build, const LimitFlags& limits) {
    GradeOptions options = usual_options(settings);
    options.time_limit_ms = limits.time_ms;
    options.memory_limit_mb = limits.memory_mb;
    options.build = build.build_options(settings);
    return options;
}

}  // namespace judge
