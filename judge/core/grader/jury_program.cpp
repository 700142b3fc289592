#include "core/grader/jury_program.hpp"

#include "platform/support/text.hpp"

namespace judge {
namespace {

std::string brief(std::string_view text) {
    return one_line(abridge(trim(text), 300));
}

// Python, Java and Node also exit with 1 after an uncaught exception, and Go with 2.
bool has_crashed(const RunResult& result) {
    const auto printed = [&](const char* text) { return holds(result.errors, text); };
    if (result.exit_code == 2) return printed("\ngoroutine ");
    return result.exit_code == 1 &&
           (printed("Traceback (most recent call last)") || printed("Exception in thread") || printed("\nNode.js v"));
}

// The first of the ICPC's feedback files that says something, as one line.
std::string feedback(const Sandbox& sandbox) {
    for (const char* name : {"judgeerror.txt", "judgemessage.txt", "teammessage.txt"}) {
        const fs::path file = sandbox.scratch() / name;
        if (!fs::is_regular_file(fs::symlink_status(file))) continue;
        if (std::string line = brief(open_file(file).read(4096)); !line.empty()) return line;
    }
    return "";
}

}  // namespace

std::string telling_line(std::string_view errors) {
    const std::vector<std::string> lines = split(trim(errors), '\n');
    for (const std::string& line : lines) {
        for (const char* word : {"error:", "Error:", "Exception", "what():", "Assertion", "panic"}) {
            // Tracebacks indent the source lines that they echo by four.
            if (holds(line, word) && !line.starts_with("    ")) return brief(line);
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
    files.insert(files.end(), test.checker_args.begin(), test.checker_args.end());
    return files;
}

Ruling read_ruling(const Sandbox& sandbox, const JuryProgram& role, const Program& program, const RunResult& result) {
    const bool icpc = role.convention == JuryProgram::Convention::Icpc;
    const bool exited = result.signal == 0 && result.exceeded == Exceeded::Nothing;
    const int code = result.exit_code;
    if (icpc && fs::exists(sandbox.scratch() / "nextpass.in")) {
        return {Verdict::JE, printable(program.name) + " asks for another pass: multi-pass problems are not supported"};
    }
    if (exited && code == (icpc ? 42 : 0)) return {};
    const std::string written = icpc ? feedback(sandbox) : "";
    // testlib: wrong answer, presentation error, output left over, unexpected end of the output.
    const bool rejected = icpc ? code == 43 : code == 1 || code == 2 || code == 4 || code == 8;
    if (exited && rejected && !has_crashed(result)) {
        const std::string reason = written.empty() ? brief(result.errors) : written;
        return {Verdict::WA, reason.empty() ? "rejected, with no reason given" : reason};
    }
    std::string message = describe_failure(program, result) + (written.empty() ? "" : "; it wrote: " + written);
    if (exited && icpc && code == 0) message += " (under the icpc convention it must exit with 42 or 43)";
    if (!icpc && (code == 42 || code == 43)) message += " (that code belongs to the icpc convention)";
    if (!icpc && code == 7) message += " (partial scores are not supported)";
    return {Verdict::JE, message};
}

Ruling run_checker(Sandbox& sandbox, const JuryProgram& role, const Program& checker, const Case& test,
                   const CaseFiles& files, const Fd& output) {
    const Fd input = reopen_for_reading(files.input);
    const Fd answer = reopen_for_reading(files.answer);
    const Fd printed = reopen_for_reading(output);
    const bool icpc = role.convention == JuryProgram::Convention::Icpc;
    std::vector<std::string> paths = {"/dev/fd/3", "/dev/fd/4"};
    if (!icpc) paths.insert(paths.begin() + 1, "/dev/fd/5");
    Command command = jury_command(checker, jury_arguments(sandbox, role, test, paths));
    command.files = {input.get(), answer.get(), printed.get()};
    if (icpc) command.input = printed.get();
    return read_ruling(sandbox, role, checker, sandbox.run(command));
}

}  // namespace judge
