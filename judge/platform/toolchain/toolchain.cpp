#include "platform/toolchain/toolchain.hpp"

#include <fmt/core.h>
#include <glob.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <mutex>

#include "platform/support/hash.hpp"
#include "platform/support/spawn.hpp"
#include "platform/support/stopwatch.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/dependencies.hpp"

namespace judge {
namespace {

bool is_shim(const fs::path& tool) {
    std::error_code ignored;
    const fs::path real = fs::canonical(tool).filename();
    return tool.parent_path().filename() == "shims" || real == "volta-shim" || real == "snap" ||
           fs::equivalent(tool, tool.parent_path() / "rustup", ignored);
}

std::string ask_shim(const fs::path& shim, std::vector<std::string> args) {
    const Fd answer = temporary_file();
    args.insert(args.begin(), shim);
    try {
        waitpid(spawn({.argv = args, .output = answer.get()}), nullptr, 0);
    } catch (const JudgeError&) {
        return "";  // a broken shim counts as a missing tool
    }
    return std::string(trim(answer.read(4096)));
}

// The real tool behind a shim, or "". Shims are slow, so an answer is kept for a minute.
fs::path past_shim(const fs::path& shim, const Language& language, const Cache& cache) {
    std::vector<std::string> question = {shim};
    for (const char* name : {"PATH", "PYENV_VERSION", "RUSTUP_TOOLCHAIN"}) question.push_back(environment_value(name));
    const fs::path note = cache.root() / ("shim-" + sha256_of_parts(question).substr(0, 16));
    std::error_code error;
    const auto written = fs::last_write_time(note, error);
    if (error || fs::file_time_type::clock::now() - written > std::chrono::minutes(1)) {
        write_file(note, ask_shim(shim, language.locate));
    }
    fs::path place = read_file(note, kMegabyte);
    if (fs::is_directory(place, error)) place /= "bin" / shim.filename();
    return place.is_absolute() && fs::exists(place, error) ? place : fs::path();
}

void add_matches(std::vector<std::string>& paths, const std::string& pattern) {
    glob_t matches{};
    glob(pattern.c_str(), GLOB_TILDE | GLOB_NOCHECK, nullptr, &matches);
    paths.insert(paths.end(), matches.gl_pathv, matches.gl_pathv + matches.gl_pathc);
    globfree(&matches);
}

// Throws JudgeError if a compiler failed for a reason that says nothing of the code. Words that `files` contain prove
// nothing, since a compiler quotes them.
void rule_out_machine_faults(const RunResult& result, const std::map<std::string, std::string>& files) {
    const auto refuse = [&](const std::string& cause) {
        throw JudgeError(
            fmt::format("no verdict: the compiler failed through no fault of the program ({}). Check the "
                        "compiler, the free memory and the free space in {}{}",
                        cause, temporary_folder().string(),
                        result.errors.empty() ? "" : ". It said: " + abridge(trim(result.errors), 600)));
    };
    if (result.exceeded == Exceeded::Wall) refuse("it waited for two minutes");
    if (result.ok() || result.exceeded != Exceeded::Nothing || result.memory_refused) return;
    // A shell gives a status from 126 up for a program that it could not start, or that a signal ended.
    if (result.signal != 0 || result.exit_code >= 126) refuse(describe_ending(result));
    const std::pair<const char*, std::vector<std::string>> faults[] = {
        {"a disk is full", {"no space left on device", "quota exceeded"}},
        {"a disk failed", {"input/output error", "read-only file system", "stale file handle", "bus error"}},
        {"it was killed",
         {"killed signal", "terminated signal", "[killed]", "[terminated]", "command: killed", "signal: killed",
          "signal: 9"}},
        {"the machine is overloaded",
         {"cannot allocate memory", "out of memory allocating", "could not reserve enough", "insufficient memory",
          "resource temporarily unavailable", "too many open files in system"}},
        {"it is not fully installed", {"fatal error: cannot execute", "error while loading shared libraries"}}};
    const std::string errors = lowercase(result.errors);
    for (const auto& [cause, signs] : faults) {
        for (const std::string& sign : signs) {
            const auto quotes_it = [&](const auto& file) { return contains(lowercase(file.second), sign); };
            if (contains(errors, sign) && std::ranges::none_of(files, quotes_it)) refuse(cause);
        }
    }
}

Toolchain search_for_toolchain(const Language& language, const Cache& cache) {
    fs::path found = find_on_path(language.tool);
    if (!found.empty() && !language.locate.empty() && is_shim(found)) found = past_shim(found, language, cache);
    if (found.empty()) {
        throw InputError(fmt::format("{} needs {}, which is not installed{}", language.name, language.tool[0],
                                     language.package.empty() ? "" : "; run: sudo apt install " + language.package));
    }
    const fs::path real = fs::canonical(found);
    // A C compiler reads its own name to tell C from C++.
    Toolchain toolchain{.tool = language.c_family ? found : real, .prefix = real.parent_path().parent_path()};
    toolchain.identity = file_stamp(real);
    std::string path_list = real.parent_path();
    if (!language.runtime.empty()) {
        toolchain.runtime = find_toolchain({.name = language.name, .tool = language.runtime}, cache).tool;
        toolchain.identity += file_stamp(toolchain.runtime);
        path_list += ':' + toolchain.runtime.parent_path().string();
    }
    for (const char* folder : {"bin", "lib", "lib64", "libexec", "include"}) {
        toolchain.readable.push_back(toolchain.prefix / folder);
        if (!language.runtime.empty())
            toolchain.readable.push_back(toolchain.runtime.parent_path().parent_path() / folder);
    }
    for (const std::string& path : language.readable) {
        add_matches(toolchain.libraries,
                    replace_all(replace_all(replace_all(path, "{prefix}", toolchain.prefix.native()), "{data}",
                                            shipped_data().native()),
                                "{runtime_prefix}", toolchain.runtime.parent_path().parent_path().native()));
    }
    toolchain.readable = toolchain.readable + toolchain.libraries;
    toolchain.env = {"PATH=" + path_list + ":/usr/bin:/bin"};
    return toolchain;
}

}  // namespace

// Relative entries of PATH are passed over, since the present folder may be someone else's. So is ccache, whose own
// cache is out of the sandbox's reach.
fs::path find_on_path(const std::vector<std::string>& names) {
    for (const std::string& name : names) {
        for (const std::string& folder : split(environment_value("PATH") + ":/usr/bin", ':')) {
            fs::path path = fs::path(folder) / name;
            std::error_code ignored;
            if (!path.is_absolute() || access(path.c_str(), X_OK) != 0 || fs::is_directory(path, ignored)) continue;
            if (fs::canonical(path, ignored).filename() != "ccache") return path;
        }
    }
    return {};
}

// A run over thousands of solutions asks for each of them, so an answer is kept for a second.
Toolchain find_toolchain(const Language& language, const Cache& cache) {
    static std::mutex mutex;
    static std::map<Words, std::pair<Stopwatch, Toolchain>> known;
    const Words question =
        Words{language.id, environment_value("PATH")} + language.tool + language.runtime + language.readable;
    if (const std::lock_guard lock(mutex); known.contains(question) && known.at(question).first.ms() < 1000)
        return known.at(question).second;
    const Toolchain toolchain = search_for_toolchain(language, cache);
    const std::lock_guard lock(mutex);
    return (known[question] = {Stopwatch(), toolchain}).second;
}

std::string why_not_installed(const Language& language, const Cache& cache) try {
    find_toolchain(language, cache);
    return "";
} catch (const InputError& error) {
    return error.what();
}

RunResult run_compiler(Sandbox& sandbox, const Toolchain& toolchain, const std::vector<std::string>& argv,
                       const Words& readable, const std::map<std::string, std::string>& files) {
    Command command{
        .argv = argv, .env = toolchain.env, .readable = toolchain.readable + readable, .profile = Profile::Compiler};
    command.listable = toolchain.listable;
    command.limits = kCompilerLimits;
    command.keep_scratch = true;
    RunResult result = sandbox.run(command);
    // A driver reports that one of its children passed the limit on a file's size.
    if (!result.ok() && result.errors.find("File size limit exceeded") != std::string::npos) {
        result.exceeded = Exceeded::Scratch;
    }
    rule_out_machine_faults(result, files);
    if (result.exceeded != Exceeded::Nothing || result.memory_refused) {
        std::vector<std::string> lines = split(result.errors, '\n');
        // A driver may live just long enough to report the end of its child.
        std::erase_if(lines, [](const std::string& line) {
            return contains_any(line, {"Killed", "compilation terminated"});
        });
        result.errors = fmt::format(
            "error: compiling {}. The compiler was stopped; it may use 30 s of CPU time, 2 GB of memory and "
            "512 MB of files.\n{}",
            describe_ending(result), join(lines, "\n"));
    }
    return result;
}

}  // namespace judge
