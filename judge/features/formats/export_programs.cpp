#include <fmt/core.h>

#include <algorithm>

#include "core/grader/grader.hpp"
#include "features/essential/verify/verify.hpp"
#include "features/formats/export_parts.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/scripted.hpp"

namespace judge::formats {
namespace {

using enum Verdict;

void write_script(const fs::path& file, const std::string& text) {
    write_file(file, text);
    fs::permissions(file, fs::perms::owner_exec | fs::perms::group_exec | fs::perms::others_exec,
                    fs::perm_options::add);
}

void write_sources(const Submission& code, const fs::path& folder, const std::string& name) {
    write_file(folder / name, code.text);
    for (const auto& [other, text] : code.companions) write_file(path_beneath(folder, other), text);
}

// Copies a program as it is: a folder, or a file, which gets a folder of its own if it uses others.
void copy_whole(const Export& package, const fs::path& source, const fs::path& folder) {
    const std::string name = package_name(source.filename().native());
    std::string own = fs::path(name).stem();
    while (fs::exists(folder / own)) own += '_';
    if (!fs::is_directory(source)) {
        const Workbench& workbench = package.jury.workbench();
        const Submission code = workbench.languages().for_file(source) != nullptr
                                    ? verify::read_solution(workbench, package.problem, source, "")
                                    : Submission{.text = read_text(source, kMaxSourceBytes)};
        return write_sources(code, code.companions.empty() && !fs::exists(folder / name) ? folder : folder / own, name);
    }
    for (const std::string& file : list_files(source, source)) {
        const std::string bytes = read_file(path_beneath(source, file), 4 * kMaxSourceBytes);
        (file == "build" || file == "run"
             ? write_script(folder / own / file,
                            bytes.starts_with("#!") || bytes.starts_with("\177ELF") ? bytes : "#!/bin/sh\n" + bytes)
             : write_file(folder / own / file, bytes));
    }
    if (is_scripted(source) && !fs::exists(source / "build")) write_script(folder / own / "build", "#!/bin/sh\n");
}

// A folder whose `build` and `run` scripts call programs that follow another convention than the ICPC's.
struct Wrapper {
    const Export& package;
    fs::path folder;
    std::string build = "#!/bin/sh\nset -e\n";

    // Whether one of the program's files would replace a different file of an earlier program.
    bool clashes(const Submission& code, const fs::path& main) const {
        return fs::exists(folder / main) || std::ranges::any_of(code.companions, [&](const auto& file) {
                   return fs::exists(folder / file.first) &&
                          read_file(folder / file.first, kMaxSourceBytes) != file.second;
               });
    }

    // Adds a program, and returns the command that starts it from `run`. DOMjudge drops subfolders, so programs share
    // the folder where they can.
    std::string add(const fs::path& source, const std::string& files = "", const std::vector<std::string>& args = {}) {
        const std::map<std::string, std::pair<std::string, std::string>> commands = {
            {"cpp", {"c++ -O2 -std=gnu++20 -I. -o {stem}.bin {all}", "{here}{stem}.bin"}},
            {"c", {"cc -O2 -I. -o {stem}.bin {all} -lm", "{here}{stem}.bin"}},
            {"rust", {"rustc -O --edition 2021 -o {stem}.bin {main}", "{here}{stem}.bin"}},
            {"go", {"go build -o {stem}.bin {all}", "{here}{stem}.bin"}},
            {"java", {"javac -encoding UTF-8 {all}", "java -cp {here}. {stem}"}},
            {"javascript", {":", "node {here}{main}"}},
            {"python", {":", "python3 {here}{main}"}},
            {"script", {"[ ! -f build ] || ./build", "{here}run"}}};
        const bool scripted = is_scripted(source);
        const Submission code = scripted ? Submission{.language = "script"}
                                         : verify::read_solution(package.jury.workbench(), package.problem, source, "");
        if (!commands.contains(code.language))
            throw InputError(source.string() + ": a validator or checker in " + code.language + " cannot be exported");
        const fs::path main = package_name(fs::path(code.name).filename().native());
        const std::string place = scripted              ? "scripts/" + package_name(source.stem().native()) + '/'
                                  : clashes(code, main) ? "second/"
                                                        : "";
        if (scripted) copy_whole(package, source, folder / "scripts");
        if (!scripted) write_sources(code, folder / place, main);
        std::string all = main;
        for (const auto& [name, text] : code.companions) {
            if (fs::path(name).extension() == main.extension() && !contains(name, "/"))
                all += ' ' + shell_word("./" + name);
        }
        const auto filled = [&](std::string text) {
            text = replace_all(replace_all(text, "{all}", all), "{here}", "\"$here\"/" + place);
            return replace_all(replace_all(text, "{main}", main.native()), "{stem}", main.stem().native());
        };
        const auto& [compile, run] = commands.at(code.language);
        build += place.empty() ? filled(compile) + '\n' : "(cd " + place + " && " + filled(compile) + ")\n";
        std::string command = filled(run) + files;
        for (const std::string& arg : args) command += ' ' + shell_word(arg);
        return command + " \"$@\"";
    }

    void finish(const std::string& run) const {
        write_script(folder / "build", build);
        write_script(folder / "run", run);
    }
};

// Whether a program's source shows that it gives scores. Headers are passed over, since those of testlib and of the
// usual ICPC validator offer scoring to every program.
bool mentions_scores(const JuryProgram& program) {
    using Signs = std::vector<std::string>;
    const Signs signs =
        program.convention == JuryProgram::Convention::Icpc
            ? Signs{"score.txt", "score_multiplier", "accept_with_score"}
            : Signs{"quitp", "_pc(", "(_points", "\"points", "'points", "echo points", "partially correct"};
    return std::ranges::any_of(
        fs::is_directory(program.source) ? list_folder(program.source) : std::vector{program.source},
        [&](const fs::path& file) {
            return fs::is_regular_file(file) && file.extension() != ".h" &&
                   contains_any(open_file(file).read(kMaxSourceBytes), signs);
        });
}

void export_output_validator(Export& package) {
    const Problem& problem = package.problem;
    const fs::path folder = package.root / "output_validators";
    const JuryProgram* first = problem.first_judge();
    const auto by_lines = [](const Comparison& how) {
        return how.kind == Comparison::Kind::Lines || how.kind == Comparison::Kind::Exact;
    };
    package.own_validator = first || by_lines(problem.comparison);
    if (!first) {
        if (package.own_validator)
            write_file(folder / "compare/compare.py", read_file(shipped_data() / "export/compare.py", kMegabyte));
        for (const Case& test : problem.cases) {
            if (test.checking.comparison && by_lines(*test.checking.comparison) != package.own_validator)
                package.note("the comparison of the case " + quote(test.name));
        }
        return;
    }
    const bool icpc = first->convention == JuryProgram::Convention::Icpc;
    package.gives_scores =
        package.scoring && (mentions_scores(*first) || (problem.checker && mentions_scores(*problem.checker)));
    package.wrapped = !icpc || package.gives_scores;
    if (!package.wrapped) {
        // DOMjudge wants a folder.
        copy_whole(package, first->source, folder);
        const fs::path copy = list_folder(folder).front();
        if (fs::is_directory(copy)) return;
        fs::create_directory(folder / "validator");
        return fs::rename(copy, folder / "validator" / copy.filename());
    }
    Wrapper wrapper{package, folder / "checker"};
    if (icpc)
        return wrapper.finish(
            replace_all(read_file(shipped_data() / "export/icpc.sh", kMegabyte), "@RUN@",
                        wrapper.add(first->source, R"( "$input" "$answer" "$feedback")", first->args)));
    const auto call = [&](const JuryProgram& program) {
        return wrapper.add(program.source, R"( "$input" "$output" "$answer")", program.args) + R"( 2> "$message")";
    };
    std::string run = (problem.interactor ? ": > \"$output\"\n" : "cat > \"$output\"\n") + call(*first);
    if (problem.interactor && problem.checker) {
        if (problem.checker->convention == JuryProgram::Convention::Icpc)
            throw InputError(problem.id + ": an ICPC checker after a testlib interactor cannot be exported");
        run += " &&\n    " + call(*problem.checker);
    }
    wrapper.finish(replace_all(read_file(shipped_data() / "export/testlib.sh", kMegabyte), "@RUN@", run));
}

// The folder of submissions/ for one verdict, or "".
std::string verdict_folder(Verdict verdict) {
    if (verdict == RE || verdict == MLE) return "run_time_error";
    if (verdict == WA || verdict == OLE) return "wrong_answer";
    return verdict == TLE ? "time_limit_exceeded" : verdict == AC ? "accepted" : "";
}

}  // namespace

std::vector<std::string> comparison_flags(const Comparison& how, bool by_script) {
    using enum Comparison::Kind;
    std::vector<std::string> flags;
    if (by_script && how.kind == Exact) flags.emplace_back("exact");
    if (by_script && how.ignore_case) flags.emplace_back("ignore_case");
    if (by_script) return flags;
    if (!how.ignore_case) flags.emplace_back("case_sensitive");
    if (how.match_spacing || how.kind == Exact) flags.emplace_back("space_change_sensitive");
    if (how.kind == Float) {
        flags.insert(flags.end(), {"float_absolute_tolerance", fmt::format("{}", how.absolute),
                                   "float_relative_tolerance", fmt::format("{}", how.relative)});
    }
    return flags;
}

void export_validators(Export& package) {
    const Problem& problem = package.problem;
    export_output_validator(package);
    const fs::path folder = package.root / "input_validators";
    for (const std::string& reason : problem.unchecked_validators) package.note(reason);
    for (const fs::path& source : problem.icpc_validators) copy_whole(package, source, folder);
    if (problem.validator.empty()) package.note("an input validator, as the problem has none; Kattis asks for one");
    if (problem.validator.empty() || !problem.icpc_validators.empty()) return;
    Wrapper wrapper{package, folder / "validator"};
    wrapper.finish("#!/bin/sh\nhere=$(dirname \"$0\")\n" + wrapper.add(problem.validator) + " && exit 42\nexit 43\n");
}

void export_solutions(Export& package, const std::function<void(std::string_view)>& progress) {
    const Problem& problem = package.problem;
    const Workbench& workbench = package.jury.workbench();
    // In a package that accepts a solution for some of its groups, any that earns points belongs among those.
    const bool by_score = package.scoring && problem.all_groups;
    const auto add = [&](const fs::path& file, const std::string& language, std::string folder) {
        const std::string name = file.filename();
        if (folder.empty()) {
            const std::string missing = verify::missing_toolchain(workbench, file, language);
            if (!missing.empty()) return package.note(name + ", as its verdict is unknown: " + missing);
            progress("judging " + name + " to find its folder");
            const Report report = grade(package.jury, verify::read_solution(workbench, problem, file, language));
            const bool partial = by_score && report.score > 0 && report.score < report.max_score;
            folder = partial ? "partially_accepted" : verdict_folder(report.verdict);
            if (folder.empty() || folder == "accepted")
                return package.note(name + ", which gets " + verdict_code(report.verdict) + " here");
        }
        copy_whole(package, file, package.root / "submissions" / folder);
    };
    for (const std::string& reason : problem.unchecked) package.note(reason);
    for (const Solution& reference : problem.references)
        add(reference.file, reference.language, reference.groups.empty() ? "accepted" : "");
    for (const Solution& wrong : problem.wrong) {
        const std::string folder = wrong.verdicts.empty() ? "" : verdict_folder(*wrong.verdicts.begin());
        const bool sure = !by_score && std::ranges::all_of(wrong.verdicts, [&](const auto& each) {
            return each == OLE || verdict_folder(each) == folder;
        });
        if (wrong.verdicts.empty())
            package.note(wrong.file.filename().string() + ", which fails only under the sanitizers");
        else
            add(wrong.file, wrong.language,
                by_score && wrong.partial      ? "partially_accepted"
                : sure && folder != "accepted" ? folder
                                               : "");
    }
    if (problem.main_reference() == nullptr)
        package.note("an accepted solution, as the problem has none; Kattis asks for one");
}

}  // namespace judge::formats
