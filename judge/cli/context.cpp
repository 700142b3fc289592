#include "cli/context.hpp"

#include <fmt/core.h>
#include <poll.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include "features/essential/attempt/find_problem.hpp"
#include "features/essential/cases/plain_source.hpp"
#include "features/essential/ci/ci_report.hpp"
#include "platform/sandbox/sandbox.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// Programs are run from the cache, so its file system must allow that too.
bool can_hold_cache(const fs::path& folder) {
    std::error_code ignored;
    fs::create_directories(folder.parent_path(), ignored);
    mkdir(folder.c_str(), 0700);
    struct statvfs mount {};
    return access((folder / ".").c_str(), R_OK | W_OK | X_OK) == 0 && statvfs(folder.c_str(), &mount) == 0 &&
           (mount.f_flag & ST_NOEXEC) == 0;
}

// Containers and clusters often have no writable home. A folder in /tmp will do if nobody else can reach into it.
fs::path usable_cache_folder() {
    if (can_hold_cache(cache_home())) return cache_home();
    fs::path spare = temporary_folder() / ("judge-cache-" + std::to_string(geteuid()));
    struct stat status {};
    const bool usable = can_hold_cache(spare) && lstat(spare.c_str(), &status) == 0;
    const std::string fault = "cannot keep a cache in " + cache_home().string();
    if (!usable || status.st_uid != geteuid() || !S_ISDIR(status.st_mode) || (status.st_mode & 077) != 0)
        throw InputError(fault + "; set XDG_CACHE_HOME to a writable folder");
    print_notice(fault + "; using " + spare.string());
    return spare;
}

// The small judge must not take a package for a plain folder of cases, and so lose its checker and limits.
bool needs_formats_feature(const fs::path& path) {
    if (!fs::is_directory(path)) return !has_extension(path, ".json .prob") && !formats::names_series(path);
    return std::ranges::any_of(list_files(path, path), [](const std::string& file) {
        const std::string name = lowercase(fs::path(file).filename().native());
        return name == "problem.yaml" || name == "problem.xml";
    });
}

// Sets the request's name to that of the problem which its source is meant for.
void choose_problem(ProblemRequest& request, const std::vector<std::string>& ids, const Languages& languages) {
    const std::string source = request.source;
    const std::string command = "judge " + request.usage.command;
    if (!fs::exists(source) && std::ranges::count(ids, source) > 0)
        throw InputError(fmt::format("name the file to judge too: {} {} FILE", command, shell_word(source)));
    if (fs::is_directory(source))
        throw InputError(source + " is a folder; name a file too, or judge all its solutions with `judge test`");
    open_file(source);  // says why, if this is no readable file
    const std::vector<Candidate> found = ProblemFinder(request.source.parent_path(), ids, languages).best_for(source);
    if (found.size() == 1) {
        request.name = found[0].problem;
        request.series = found[0].series;
        return request.reading.notify(fmt::format("for {}, chose {} ({})", source, request.name, found[0].reason));
    }
    if (!request.needs_cases) {
        if (!found.empty())
            request.reading.notify(source + ": several problems fit it, so none is used unless you name it");
        return;
    }
    const auto command_line = [&](const std::string& problem) {
        return fmt::format("\n    {} {}{}", command, shell_word(problem),
                           request.usage.takes_file ? ' ' + shell_word(source) : "");
    };
    if (!found.empty()) {
        std::string message = source + ": several problems fit it. Name one:";
        for (const Candidate& candidate : found) message += command_line(candidate.problem);
        throw InputError(message);
    }
    throw InputError(source +
                     ": there are no cases beside it (1.in and 1.out, test/, a cases file, a cph file) and no problem "
                     "has its name. Name one:" +
                     command_line("PROBLEM"));
}

}  // namespace

Options Context::options() {
    return repeated(Option::Repeat::Always,
                    {option("--root", "DIR", root, "Use the kit in DIR, with its problems, solutions and testdata"),
                     option("--no-sandbox", no_sandbox, "Run programs unconfined; limits still hold"),
                     option("--std", "NAME", dialects, "The dialect of C++ or C (default: gnu++20 and gnu17)")});
}

const Settings& Context::user_settings() const {
    if (!settings_read) settings_read = load_settings();
    return *settings_read;
}

Workbench Context::configured(Workbench workbench, const Config& config) const {
    config.apply_to(workbench.settings);
    for (const std::string& name : dialects) workbench.settings.languages.choose_dialect(name);
    return workbench;
}

Workbench Context::workbench(Code code, const fs::path& source) const {
    const bool confined = !no_sandbox;
    if (const std::string gaps = join(probe_isolation().gaps, "; "); confined && !gaps.empty()) {
        if (code == Code::OtherPeoples) {
            throw InputError("the sandbox is incomplete here (" + gaps + "); --no-sandbox runs this code all the same");
        }
        print_notice("warning: the sandbox is incomplete here (" + gaps + "); see `judge doctor`");
    }
    const Cache cache(usable_cache_folder(), user_settings().cache_limit_mb * kMegabyte);
    return configured({user_settings(), cache, confined},
                      source.empty() ? Config() : ConfigReader().at(folder_of(source)));
}

std::vector<Kit> Context::kits() const {
    std::error_code ignored;
    if (root && !fs::is_directory(*root, ignored)) throw InputError("--root: " + *root + " is not a folder");
    if (root) return {Kit(*root)};
    const Kit shipped = Kit::shipped();
    const Kit here(".");
    const bool is_shipped = fs::equivalent(here.root() / "testdata", shipped.root() / "testdata", ignored);
    if (is_shipped || here.ids().empty()) return {shipped};
    return {shipped, here};
}

Kit Context::kit() const {
    const std::vector<Kit> all = kits();
    if (all.size() > 1) print_notice("using the kit in this folder; run this elsewhere for the shipped problems");
    return all.back();
}

void Context::warn_about(const Problem& problem) const {
    for (const std::string& warning : warnings_about(problem)) print_notice("warning: " + warning);
    const std::vector<Kit> all = root ? std::vector<Kit>() : kits();  // `import` may yet have to make --root
    if (all.size() > 1 && problem.origin.kit == all.front().root() && all.back().has(problem.id))
        print_notice("warning: using the shipped " + problem.id + "; for the one in this folder, give --root .");
}

ProblemSource Context::sources() const {
    return [&](const ProblemRequest& request) -> std::optional<Problem> {
        if constexpr (kHasFormats) return read_other_format(*this, request);
        if (std::error_code ignored; !fs::exists(request.name, ignored)) return std::nullopt;
        if (!needs_formats_feature(request.name))
            return formats::load_plain_source(request.name, request.read_options());
        throw InputError(request.name + ": this build reads no packages or archives; " + kHowToGetFormats);
    };
}

Problem Context::problem(ProblemRequest request) const {
    if (!request.quiet) request.reading.notify = print_notice;
    const std::vector<Kit> all = kits();
    if (!request.source.empty()) {
        const Languages& languages = user_settings().languages;
        if (languages.for_file(request.name) != nullptr && fs::is_regular_file(request.name)) {
            throw InputError(
                fmt::format("{} is a source file, not a problem; to judge several files, use `judge test {} {}`",
                            request.name, shell_word(request.name), shell_word(request.source.string())));
        }
        if (request.name.empty()) choose_problem(request, ids_of(all), languages);
    }
    Problem problem = open_problem(request, all, sources());
    if (!request.quiet) warn_about(problem);
    return problem;
}

std::string Context::root_words() const {
    return root ? " --root " + shell_word(*root) : "";
}

int exit_status(Verdict verdict) {
    return verdict == Verdict::AC ? kExitOk : verdict == Verdict::JE ? kExitJudgeFailed : kExitRejected;
}

Fd read_standard_input(std::int64_t limit) {
    const Fd interrupts = interrupt_fd();
    Fd input = temporary_file();
    std::string piece(1 << 16, '\0');
    while (input.size() <= limit) {
        pollfd waiting[] = {{STDIN_FILENO, POLLIN, 0}, {interrupts.get(), POLLIN, 0}};
        poll(waiting, std::size(waiting), -1);
        check_interrupt();
        const ssize_t count = read(STDIN_FILENO, piece.data(), piece.size());
        if (count == 0) return input;
        if (count > 0) input.write({piece.data(), static_cast<std::size_t>(count)});
        if (count < 0 && errno != EINTR && errno != EAGAIN) throw InputError(with_errno("standard input"));
    }
    throw InputError(fmt::format("standard input is longer than the limit of {} MB", limit / kMegabyte));
}

void print_result(std::string_view result) {
    const std::string text = ci::without_workflow_commands(result);
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
        throw JudgeError(with_errno("cannot write to stdout"));
    }
}

void print_text(std::string_view text) {
    print_result(result_style().wrap(text));
}

Style result_style() {
    return Style::for_fd(STDOUT_FILENO);
}

void print_notice(std::string_view message) {
    const std::string text = Style::for_fd(STDERR_FILENO).wrap("judge: " + printable(message) + '\n');
    std::fputs(ci::without_workflow_commands(text).c_str(), stderr);
}

}  // namespace judge
