#include "core/grader/jury_program.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "platform/support/text.hpp"

namespace judge {
namespace {

std::string brief(std::string_view text) {
    return one_line(abridge(trim(text), 300));
}

std::optional<std::string> feedback_file(const Sandbox& sandbox, const char* name) {
    const fs::path file = sandbox.scratch() / name;
    return fs::is_regular_file(fs::symlink_status(file)) ? std::optional(open_file(file).read(4096)) : std::nullopt;
}

// The first of the ICPC's feedback files that says something, as one line.
std::string feedback(const Sandbox& sandbox) {
    for (const char* name : {"judgeerror.txt", "judgemessage.txt", "teammessage.txt"}) {
        if (std::string line = brief(feedback_file(sandbox, name).value_or("")); !line.empty()) return line;
    }
    return "";
}

Ruling scored(Ruling::Unit unit, std::string_view number, const std::string& message) {
    return {.message = message, .unit = unit, .score = parse_number(trim(number)).value_or(-1)};
}

Ruling icpc_score(const Sandbox& sandbox) {
    const auto fraction = feedback_file(sandbox, "score_multiplier.txt");
    const auto points = feedback_file(sandbox, "score.txt");
    if (fraction) return scored(Ruling::Unit::Fraction, points ? "" : *fraction, feedback(sandbox));
    return points ? scored(Ruling::Unit::Points, *points, feedback(sandbox)) : Ruling{};
}

// testlib's _pc(N) exits with N or 50 + N, which may be another verdict's code, so only its words tell it apart.
std::optional<Ruling> testlib_score(const RunResult& result) {
    for (const std::string& line : split(result.errors, '\n')) {
        if (line.starts_with("partially correct (")) {
            const std::string number = line.substr(19, line.find(')') - 19);
            const std::int64_t base = (result.exit_code - parse_integer(number).value_or(-1) % 256 + 256) % 256;
            if (base == 0 || base == 50) return scored(Ruling::Unit::PointsOrPercent, number, brief(line));
        }
        if (line.starts_with("points ") && result.exit_code == 7) {
            return scored(Ruling::Unit::Points, line.substr(7, line.find(' ', 7) - 7), brief(line));
        }
    }
    return std::nullopt;
}

}  // namespace

// Most runtimes also exit with 1 after an uncaught exception or when they cannot start the program, and Go with 2.
bool has_crashed(const RunResult& result) {
    if (result.exit_code == 2) return contains(result.errors, "\ngoroutine ");
    return result.exit_code == 1 &&
           contains_any(result.errors,
                        {"Traceback (most recent call last)", "Exception in thread", "\nNode.js v",
                         "Unhandled Exception:", "Error: Could not find or load main class", "Error: Main method "});
}

std::string telling_line(std::string_view errors) {
    const std::vector<std::string> lines = split(trim(errors), '\n');
    for (const std::string& line : lines) {
        for (const char* word : {"error:", "Error:", "Exception", "what():", "Assertion", "panic"}) {
            // Tracebacks indent the source lines that they echo by four. Mono starts with a bare heading.
            if (contains(line, word) && !line.starts_with("    ") && line != "Unhandled Exception:") return brief(line);
        }
    }
    return lines.empty() ? "" : brief(lines.back());
}

std::string describe_failure(const Program& program, const RunResult& result) {
    const std::string reason = telling_line(program.with_user_paths(result.errors));
    return printable(program.name) + " failed: " + describe_ending(result) + (reason.empty() ? "" : ": " + reason);
}

std::vector<std::string> jury_arguments(const Sandbox& sandbox, const JuryProgram& role, const Case& test,
                                        std::vector<std::string> files) {
    if (role.convention == JuryProgram::Convention::Icpc) files.push_back(sandbox.scratch() / "");
    files.insert(files.end(), role.args.begin(), role.args.end());
    files.insert(files.end(), test.checking.args.begin(), test.checking.args.end());
    return files;
}

Ruling read_ruling(const Sandbox& sandbox, const JuryProgram& role, const Program& program, const RunResult& result) {
    const bool icpc = role.convention == JuryProgram::Convention::Icpc;
    const bool exited = result.signal == 0 && result.exceeded == Exceeded::Nothing;
    const int code = result.exit_code;
    if (icpc && fs::exists(sandbox.scratch() / "nextpass.in")) {
        return {Verdict::JE, printable(program.name) + " asks for another pass: multi-pass problems are not supported"};
    }
    if (const auto partial = exited && !icpc ? testlib_score(result) : std::nullopt) return *partial;
    const std::string told = icpc ? feedback_file(sandbox, "judgemessage.txt").value_or("") : "";
    if (exited && code == (icpc ? 42 : 0)) {
        Ruling ruling = icpc ? icpc_score(sandbox) : Ruling{};
        ruling.feedback = told;
        return ruling;
    }
    const std::string written = icpc ? feedback(sandbox) : "";
    // testlib: wrong answer, presentation error, output left over, unexpected end of the output.
    const bool rejected = icpc ? code == 43 : code == 1 || code == 2 || code == 4 || code == 8;
    if (exited && rejected && !has_crashed(result)) {
        const std::string reason = written.empty() ? brief(result.errors) : written;
        return {Verdict::WA, reason.empty() ? "rejected, with no reason given" : reason, 0, told};
    }
    std::string message = describe_failure(program, result) + (written.empty() ? "" : "; it wrote: " + written);
    if (exited && icpc && code == 0) message += " (under the icpc convention it must exit with 42 or 43)";
    if (!icpc && (code == 42 || code == 43)) message += " (that code belongs to the icpc convention)";
    if (!icpc && code == 7) message += " (that code needs a line \"points N\" on stderr)";
    return {Verdict::JE, message};
}

Ruling weigh(Ruling ruling, const Problem& problem, const JuryProgram& role, const Case& test) {
    using enum Ruling::Unit;
    const bool icpc = role.convention == JuryProgram::Convention::Icpc;
    const auto group = std::ranges::find(problem.groups, test.group, &Group::name);
    const double worth = group == problem.groups.end() ? 0 : group->points;
    if (ruling.unit == None || (icpc && worth == 0))
        return {ruling.verdict, ruling.unit == None ? ruling.message : "", 0, ruling.feedback};
    // The scale is never inferred from a score: 1 may be the best of a fraction, or the worst of a percentage.
    double full = ruling.unit == Fraction ? 1 : role.max_score.value_or(test.points.value_or(0));
    if (full == 0 && (ruling.unit == PointsOrPercent || ruling.score == 0)) full = 100;
    if (full == 0) {
        return {Verdict::JE,
                fmt::format(R"({} gives scores, but the problem does not say what they are out of: add "max_score" )"
                            R"(to its {}, or "points" to each case)",
                            printable(role.source.filename().native()), problem.checker ? "checker" : "interactor")};
    }
    // An ICPC package may say only what a whole group is worth, so one case may earn more than its even part.
    const double most =
        icpc && ruling.unit == Points && !role.strict_scores && !role.max_score ? std::max(full, worth) : full;
    if (ruling.score < 0 || ruling.score > most * (1 + 1e-6)) {
        return {Verdict::JE,
                fmt::format("{} must give one score from 0 to {:g}{}", printable(role.source.filename().native()), most,
                            ruling.score < 0 ? "" : fmt::format(", not {:g}", ruling.score))};
    }
    const double share = ruling.score / full;
    if (share >= 1 - 1e-6) return {.share = share, .feedback = ruling.feedback, .pooled = role.pooled_scores};
    return {.verdict = Verdict::WA,
            .message = fmt::format("earns {:.4g}% of its points{}{}", 100 * share, ruling.message.empty() ? "" : ": ",
                                   ruling.message),
            .share = share,
            .feedback = ruling.feedback,
            .pooled = role.pooled_scores};
}

Ruling run_checker(Sandbox& sandbox, const Problem& problem, const JuryProgram& role, const Program& checker,
                   const Case& test, const CaseFiles& files, const Fd& output) {
    const Fd input = reopen_for_reading(files.input);
    const Fd answer = reopen_for_reading(files.answer);
    const Fd printed = reopen_for_reading(output);
    const bool icpc = role.convention == JuryProgram::Convention::Icpc;
    std::vector<std::string> paths = {"/dev/fd/3", "/dev/fd/4"};
    const bool is_interactor = problem.interactor && !problem.checker;
    if (!icpc) paths.insert(paths.begin() + 1, is_interactor ? sandbox.scratch() / "output" : "/dev/fd/5");
    Command command = jury_command(checker, jury_arguments(sandbox, role, test, paths),
                                   {.time_ms = role.time_ms, .memory_mb = role.memory_mb});
    command.limits.wall_ms = 1.5 * command.limits.cpu_ms;
    command.files = {input.get(), answer.get(), printed.get()};
    if (icpc || is_interactor) command.input = printed.get();
    return weigh(read_ruling(sandbox, role, checker, sandbox.run(command)), problem, role, test);
}

}  // namespace judge
