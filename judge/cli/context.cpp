#include "cli/context.hpp"

#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include <cstdio>

#include "platform/sandbox/sandbox.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// Programs are run from the cache, so it must allow that too.
bool can_hold_cache(const fs::path& folder) {
    std::error_code ignored;
    fs::create_directories(folder.parent_path(), ignored);
    mkdir(folder.c_str(), 0700);
    struct statvfs mount {};
    return access(folder.c_str(), R_OK | W_OK | X_OK) == 0 && fs::is_directory(folder, ignored) &&
           statvfs(folder.c_str(), &mount) == 0 && (mount.f_flag & ST_NOEXEC) == 0;
}

fs::path usable_cache_folder() {
    if (can_hold_cache(cache_home())) return cache_home();
    fs::path spare = temporary_folder() / ("judge-cache-" + std::to_string(geteuid()));
    struct stat status {};
    const bool usable = can_hold_cache(spare) && lstat(spare.c_str(), &status) == 0;
    if (!usable || status.st_uid != geteuid() || !S_ISDIR(status.st_mode) || (status.st_mode & 077) != 0) {
        throw InputError("cannot keep a cache in " + cache_home().string() +
                         "; set XDG_CACHE_HOME to a writable folder");
    }
    print_notice("cannot keep a cache in " + cache_home().string() + "; using " + spare.string());
    return spare;
}

}  // namespace

Options Context::options() {
    return repeated(Option::Repeat::Always,
                    {option("--root", "DIR", root, "Use the kit in DIR, with its problems, solutions and testdata"),
                     option("--no-sandbox", no_sandbox, "Run programs unconfined; limits still hold"),
                     option("--std", "NAME", dialects, "The dialect of C++ or C (default: gnu++20 and gnu17)")});
}

Workbench Context::workbench(Code code) const {
    const bool confined = !no_sandbox;
    if (const std::string gaps = join(probe_isolation().gaps, "; "); confined && !gaps.empty()) {
        if (code == Code::OtherPeoples) {
            throw InputError("the sandbox is incomplete here (" + gaps + "); --no-sandbox runs this code all the same");
        }
        print_notice("warning: the sandbox is incomplete here (" + gaps + "); see `judge doctor`");
    }
    Settings settings = load_settings();
    for (const std::string& name : dialects) settings.languages.choose_dialect(name);
    const Cache cache(usable_cache_folder(), settings.cache_limit_mb * kMegabyte);
    return {std::move(settings), cache, confined};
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

Problem Context::problem(const ProblemRequest& request) const {
    const ProblemSource other_formats = [&](const ProblemRequest& /*same*/) -> std::optional<Problem> {
        if constexpr (kHasFormats) return read_other_format(*this, request);
        std::error_code ignored;
        if (!fs::exists(request.name, ignored) || lowercase(request.name).ends_with(".json")) return std::nullopt;
        throw InputError(request.name + ": this build reads only kits and .json cases files; " + kHowToGetFormats);
    };
    Problem problem = open_problem(request, kits(), other_formats);
    warn_about(problem);
    return problem;
}

std::string Context::root_words() const {
    return root ? " --root " + shell_word(*root) : "";
}

int exit_status(Verdict verdict) {
    return verdict == Verdict::AC ? kExitOk : verdict == Verdict::JE ? kExitJudgeFailed : kExitRejected;
}

void print_result(std::string_view text) {
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
        throw JudgeError(with_errno("cannot write to stdout"));
    }
}

Style result_style() {
    return Style::for_fd(STDOUT_FILENO);
}

void print_notice(std::string_view message) {
    std::fputs(("judge: " + printable(message) + '\n').c_str(), stderr);
}

}  // namespace judge
