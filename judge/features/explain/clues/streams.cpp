#include <fmt/core.h>
#include <sys/inotify.h>
#include <unistd.h>

#include <algorithm>
#include <set>

#include "core/problem/cases_file.hpp"
#include "features/explain/clues/clues.hpp"
#include "features/explain/clues/folder_watch.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/tokens.hpp"

namespace judge::explain {
namespace {

constexpr std::size_t kMostNamesTried = 16;
constexpr double kMostWatchedMs = 500;

// The quoted texts that may name a data file: "sum.in", and "sum" with ".in" where the program joins them.
std::set<std::string> quoted_file_names(const Search& search) {
    std::set<std::string> names;
    std::set<std::string> stems;
    std::set<std::string> extensions;
    for (std::string_view token :
         code_tokens(search.submission.text, search.tested.program().language.family == "python")) {
        if (token.size() < 4 || !contains("\"'`", token.substr(0, 1))) continue;
        token = token.substr(1, token.size() - 2);
        const std::string text(token.substr(token.starts_with("./") ? 2 : 0));
        const std::string extension = text.substr(std::min(text.rfind('.'), text.size()));
        if (extension.empty() && !contains_any(text, {" ", "%", "\\"})) stems.insert(text);
        if (!contains(" .in .inp .txt .dat .out .ans ", ' ' + lowercase(extension) + ' ')) continue;
        const bool is_joined = text == extension || contains_any(text, {"}", "%"});
        (is_joined ? extensions : names).insert(is_joined ? extension : text);
    }
    for (const std::string& stem : stems) {
        for (const std::string& extension : extensions) names.insert(stem + extension);
    }
    return names;
}

struct FileUse {
    bool known = false;  // it was watched, and ended by itself
    bool ended_well = false;
    bool read_stdin = false;
    bool printed = false;
    NamedFiles opened;  // the first that it closed after reading, and after writing
};

// Runs the failing case with the input in stdin, if the problem has it there, and in each file of `offered`.
FileUse watch_run(Search& search, const std::set<std::string>& offered) {
    const std::string& text = search.failure.sample.input;
    std::map<std::string, std::string_view> files = {{".watched", ""}};
    for (const std::string& name : offered) {
        if (is_case_name(name) && files.size() <= kMostNamesTried)
            files[name] = std::string_view(text).substr(0, kMegabyte);
    }
    Sandbox& sandbox = search.tested.sandbox();
    const FolderWatch watch(sandbox, files, IN_CLOSE_WRITE | IN_CLOSE_NOWRITE);
    const Fd input = memory_file(search.jury.problem().files.input.empty() ? text : "");
    const Fd output = temporary_file();
    Command command = search.tested.program().command(search.tested.limits().memory_mb);
    command.limits.wall_ms = command.limits.cpu_ms = kMostWatchedMs + search.startup_ms();
    command.input = input.get();
    command.output = output.get();
    command.keep_scratch = true;
    ++search.runs;
    const RunResult run = sandbox.run(command);
    FileUse use{watch.works() && run.exceeded == Exceeded::Nothing, run.ok(), lseek(input.get(), 0, SEEK_CUR) > 0,
                output.size() > 0};
    watch.take([&](const std::string& name, unsigned event) {
        std::string& first = (event & IN_CLOSE_WRITE) != 0 ? use.opened.output : use.opened.input;
        if (first.empty()) first = name;
    });
    return use;
}

std::string misuse_of_declared_input(Search& search, const std::string& name) {
    const FileUse use = watch_run(search, {name});
    if (!use.known || use.opened.input == name || use.opened.output == name) return "";
    // A crash may come before the program would have opened it.
    if (!use.ended_well && quoted_file_names(search).contains(name)) return "";
    return fmt::format(
        "This problem gives the input in the file {}, and stdin is empty, but the program did not open that file.",
        quote(name));
}

}  // namespace

std::string find_misplaced_streams(Search& search) {
    const Failure& failure = search.failure;
    const NamedFiles& declared = search.jury.problem().files;
    if (search.jury.problem().interactor) return "";
    if (!declared.input.empty()) {
        if (std::string misuse = misuse_of_declared_input(search, declared.input); !misuse.empty()) return misuse;
    }
    if (failure.result.run.output_missing && failure.result.verdict == Verdict::WA) {
        return fmt::format("This problem takes the answer from the file {}, but the program did not write it.",
                           quote(declared.output));
    }
    std::set<std::string> names = quoted_file_names(search);
    if (names.empty() || (!declared.input.empty() && !declared.output.empty())) return "";

    // A template may use files only where they exist, so the streams must first be seen to lie idle.
    const FileUse as_judged = watch_run(search, {declared.input});
    const bool ignores_stdin = declared.input.empty() && !as_judged.read_stdin && !failure.sample.input.empty() &&
                               !contains_any(search.submission.text, {"/dev/stdin", "mmap"});
    const FileUse use = ignores_stdin ? watch_run(search, names) : as_judged;
    std::vector<std::string> deeds;
    std::string flags;
    if (ignores_stdin && !use.opened.input.empty()) {
        deeds.push_back("reads the file " + quote(use.opened.input) + " in place of stdin");
        flags += " --input-file " + shell_word(use.opened.input);
    }
    // A temporary file is removed again, and a debug log may stay empty.
    const auto still_there = [&](const std::string& name) {
        std::error_code error;
        return fs::file_size(search.tested.sandbox().scratch() / name, error) > 0 && !error;
    };
    const bool ignores_stdout = declared.output.empty() && !use.printed && use.known && use.ended_well;
    if (ignores_stdout && !use.opened.output.empty() && still_there(use.opened.output)) {
        deeds.push_back("writes the file " + quote(use.opened.output) + " in place of stdout");
        flags += " --output-file " + shell_word(use.opened.output);
    }
    if (!deeds.empty()) {
        return fmt::format("The program {}. Remove that redirection or, if the problem names these files, give{}.",
                           join(deeds, " and "), flags);
    }
    const auto far = std::ranges::find_if(names, [](const std::string& name) {
        return contains_any(name, {"/", "\\"});
    });
    if (far == names.end() || !ignores_stdin || !as_judged.ended_well) return "";
    return fmt::format(
        "The program never reads stdin. If it is redirected to {}, remove that: the sandbox hides your files.", *far);
}

}  // namespace judge::explain
