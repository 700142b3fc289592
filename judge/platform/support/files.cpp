#include "platform/support/files.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <pwd.h>
#include <sys/file.h>
#include <sys/random.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstdlib>
#include <ctime>
#include <memory>

#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// Writes `bytes` to a hidden file beside `target`, which is locked meanwhile, and then gives it the name of `target`.
// Returns false if that exists and may not be replaced.
bool publish_file(const fs::path& target, std::string_view bytes, bool replace) {
    std::error_code ignored;
    fs::create_directories(target.parent_path(), ignored);
    std::uint64_t random = 0;
    if (getrandom(&random, sizeof random, 0) < 0) throw JudgeError(with_errno("getrandom"));
    const fs::path draft = target.parent_path() / fmt::format("{}{:016x}", kDraftPrefix, random);
    const Fd file(open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
    if (!file && (errno == ENOSPC || errno == EDQUOT)) throw JudgeError(with_errno("cannot write " + target.string()));
    if (!file) throw InputError(with_errno("cannot write " + target.string()));
    const std::unique_ptr<const char, int (*)(const char*)> remove_draft(draft.c_str(), unlink);
    flock(file.get(), LOCK_EX);
    try {
        file.write(bytes);
    } catch (const JudgeError& error) {
        throw JudgeError(target.string() + ": " + error.what());
    }
    if (renameat2(AT_FDCWD, draft.c_str(), AT_FDCWD, target.c_str(), replace ? 0 : RENAME_NOREPLACE) == 0) return true;
    // Some file systems lack RENAME_NOREPLACE, and others hard links.
    if (!replace && errno != EEXIST && link(draft.c_str(), target.c_str()) == 0) return true;
    if (!replace && errno == EEXIST) return false;
    throw InputError(with_errno("cannot write " + target.string()));
}

// The start of the names of this machine's folders in the temporary folder. The first call removes those that killed
// judges left. Another machine that shares the folder cannot see their locks, so it uses another prefix.
const std::string& swept_prefix() {
    static const std::string kPrefix = [] {
        char host[256] = {};
        gethostname(host, sizeof host - 1);
        std::string prefix = "judge-" + sha256(host).substr(0, 8) + '-';
        remove_abandoned(temporary_folder(), prefix);
        return prefix;
    }();
    return kPrefix;
}

fs::path xdg_home(const char* variable, const char* fallback) {
    const fs::path chosen = environment_value(variable);
    if (chosen.is_absolute()) return chosen / "judge";
    fs::path home = environment_value("HOME");
    if (home.empty()) {
        const passwd* user = getpwuid(geteuid());
        home = user != nullptr ? user->pw_dir : "/";
    }
    return fs::absolute(home) / fallback / "judge";
}

}  // namespace

bool has_extension(const fs::path& path, std::string_view extensions) {
    return is_among(lowercase(path.extension().native()), extensions);
}

std::string read_file(const fs::path& path, std::int64_t limit) {
    const Fd file = open_file(path);
    if (file.size() > limit) {
        throw InputError(fmt::format("{} is larger than the limit of {} MB", path.string(), limit / kMegabyte));
    }
    return file.read(limit);
}

std::string read_text(const fs::path& path, std::int64_t limit) {
    return decode_file(read_file(path, limit), path);
}

void write_file(const fs::path& path, std::string_view bytes) {
    publish_file(path, bytes, /*replace=*/true);
}

bool write_new_file(const fs::path& path, std::string_view bytes) {
    return publish_file(path, bytes, /*replace=*/false);
}

void make_folders(const fs::path& folder) {
    std::error_code error;
    fs::create_directories(folder, error);
    if (error) throw InputError(fmt::format("cannot make the folder {}: {}", folder.string(), error.message()));
}

void make_private_folder(const fs::path& folder) {
    std::error_code ignored;
    if (fs::create_directories(folder, ignored)) fs::permissions(folder, fs::perms::owner_all, ignored);
}

fs::path path_beneath(const fs::path& folder, const fs::path& name) {
    std::error_code error;
    const bool has_nul = name.native().find('\0') != std::string::npos;
    const bool plain_name = !has_nul && name != ".." && !name.has_parent_path() && !name.has_root_path();
    if (plain_name && !fs::is_symlink(folder / name, error)) return folder / name;
    const fs::path base = fs::weakly_canonical(fs::absolute(folder.empty() ? "." : folder), error);
    const fs::path relative = fs::weakly_canonical(base / name, error).lexically_relative(base);
    if (error || relative.empty() || *relative.begin() == ".." || has_nul) {
        throw InputError(fmt::format("{} leads outside {}", quote(name.native(), 200), base.string()));
    }
    return folder / name;
}

TempDir::TempDir() : TempDir(temporary_folder(), swept_prefix()) {}

TempDir::TempDir(const fs::path& parent, std::string_view prefix) {
    std::string name = parent / (std::string(prefix) + "XXXXXX");
    if (mkdtemp(name.data()) == nullptr) throw JudgeError(with_errno("cannot make a folder in " + parent.string()));
    path_ = fs::canonical(name);
    lock_ = Fd(open(path_.c_str(), O_RDONLY | O_CLOEXEC));
    if (!lock_) throw JudgeError(with_errno("cannot open " + name));
    flock(lock_.get(), LOCK_EX);
}

TempDir::~TempDir() {
    std::error_code ignored;
    if (!path_.empty()) fs::remove_all(path_, ignored);
}

// Each is locked before it is filled, so one that is neither locked nor empty has lost its owner. An empty one may have
// been made a moment ago, and is left for an hour.
void remove_abandoned(const fs::path& parent, std::string_view prefix) {
    std::error_code ignored;
    for (const fs::directory_entry& entry : fs::directory_iterator(parent, ignored)) {
        if (!entry.path().filename().native().starts_with(prefix)) continue;
        const Fd lock(open(entry.path().c_str(), O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC));
        struct stat status {};
        if (fstat(lock.get(), &status) != 0 || status.st_uid != geteuid()) continue;
        if (fs::is_empty(entry, ignored) && std::time(nullptr) - status.st_mtime < 3600) continue;
        if (flock(lock.get(), LOCK_EX | LOCK_NB) == 0) fs::remove_all(entry, ignored);
    }
}

fs::path cache_home() {
    return xdg_home("XDG_CACHE_HOME", ".cache");
}
fs::path data_home() {
    return xdg_home("XDG_DATA_HOME", ".local/share");
}
fs::path config_home() {
    return xdg_home("XDG_CONFIG_HOME", ".config");
}

fs::path install_prefix() {
    static const fs::path kPrefix = fs::read_symlink("/proc/self/exe").parent_path().parent_path();
    return kPrefix;
}
fs::path shipped_data() {
    return install_prefix() / "share/judge/data";
}

std::string environment_value(const char* name) {
    const char* value = std::getenv(name);
    return value != nullptr ? value : "";
}

}  // namespace judge
