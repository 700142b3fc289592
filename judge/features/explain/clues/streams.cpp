#include <unistd.h>

#include <algorithm>

#include "features/explain/clues/clues.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/tokens.hpp"

namespace judge::explain {
namespace {

// Whether a string literal of the source contains one of `parts`, in any letter case.
bool quotes_any(const Search& search, const std::vector<std::string>& parts) {
    const bool python = search.tested.program().language.family == "python";
    return std::ranges::any_of(code_tokens(search.submission.text, python), [&](std::string_view token) {
        return !token.empty() && contains("\"'`", token.substr(0, 1)) && contains_any(lowercase(token), parts);
    });
}

// The source does not name the file, even in two parts, and the program does the same when that file is empty.
bool ignores_input_file(Search& search, const fs::path& name) {
    const CaseResult& failed = search.failure.result;
    if (contains(search.submission.text, name.stem().string()) &&
        quotes_any(search, {lowercase(name.extension().string())}))
        return false;
    return !search.failure.sample.input.empty() && search.tested.run({""}).run.ok() == failed.run.ok() &&
           search.tested.output() == failed.output.value_or("");
}

// Runs the failed case, and sees which of the streams lie idle.
std::optional<MisplacedStreams> find_idle_streams(Search& search) {
    constexpr double kMostWatchedMs = 500;
    const Fd input = memory_file(search.failure.sample.input);
    const Fd output = temporary_file();
    Command command = search.tested.program().command(search.tested.limits().memory_mb);
    command.limits.wall_ms = command.limits.cpu_ms = kMostWatchedMs + search.startup_ms();
    command.input = input.get();
    command.output = output.get();
    ++search.runs;
    Sandbox& sandbox = search.tested.sandbox();
    const bool ended_well = sandbox.run(command).ok();

    // The program shares the position of stdin with the judge, unless it opens stdin anew or maps it.
    MisplacedStreams streams{.ignores_stdin = lseek(input.get(), 0, SEEK_CUR) == 0 && input.size() > 0 &&
                                              !contains_any(search.submission.text, {"/dev/stdin", "mmap"})};
    for (const fs::directory_entry& entry : fs::directory_iterator(sandbox.scratch())) {
        // A debug log may stay empty. So may the real output, if the program has found no input.
        const bool is_output =
            fs::is_regular_file(entry.symlink_status()) && (entry.file_size() > 0 || streams.ignores_stdin);
        if (ended_well && output.size() == 0 && is_output) streams.stray_output = entry.path().filename();
    }
    if (!streams.ignores_stdin && streams.stray_output.empty()) return std::nullopt;
    return streams;
}

}  // namespace

std::optional<MisplacedStreams> find_misplaced_streams(Search& search) {
    const CaseResult& failed = search.failure.result;
    const NamedFiles& named = search.jury.problem().files;
    if (search.jury.problem().interactor) return std::nullopt;
    const bool lacks_output = failed.run.output_missing && failed.verdict == Verdict::WA;
    if (lacks_output) return {{.unwritten_file = named.output}};
    if (!named.input.empty() && failed.verdict != Verdict::TLE && ignores_input_file(search, named.input))
        return {{.unread_file = named.input}};
    // A template may use files only where they exist, so a file's name in the source proves nothing by itself.
    if (!named.input.empty() || !named.output.empty() || !quotes_any(search, {".in", ".txt", ".dat", ".out", ".ans"}))
        return std::nullopt;
    return find_idle_streams(search);
}

}  // namespace judge::explain
