#include "platform/sandbox/warden/file_rules.hpp"

#include <fcntl.h>
#include <sys/stat.h>

#include "platform/sandbox/kernel.hpp"
#include "platform/support/error.hpp"

namespace judge::warden {
namespace {

constexpr std::uint64_t kRightsOfAbi1 = (1 << 13) - 1;
constexpr std::uint64_t kRefer = 1 << 13;  // ABI 2: moving a file between folders, which ABI 1 always denies
constexpr std::uint64_t kReadFile = LANDLOCK_ACCESS_FS_READ_FILE | LANDLOCK_ACCESS_FS_EXECUTE;
constexpr std::uint64_t kReadFolder = kReadFile | LANDLOCK_ACCESS_FS_READ_DIR;
constexpr std::uint64_t kUseFiles =
    kReadFolder | LANDLOCK_ACCESS_FS_WRITE_FILE | LANDLOCK_ACCESS_FS_MAKE_REG | LANDLOCK_ACCESS_FS_REMOVE_FILE;
constexpr std::uint64_t kUseFolders = LANDLOCK_ACCESS_FS_MAKE_DIR | LANDLOCK_ACCESS_FS_REMOVE_DIR;

// Landlock cannot exclude a subfolder, so /usr and /usr/share, where an installed kit has its answers, are not here.
constexpr const char* kSystemPaths[] = {"/lib",
                                        "/lib64",
                                        "/usr/lib",
                                        "/usr/lib64",
                                        "/etc/ld.so.cache",
                                        "/etc/localtime",
                                        "/dev/urandom",
                                        "/dev/random",
                                        "/dev/zero",
                                        "/proc/cpuinfo",
                                        "/proc/meminfo",
                                        "/sys/devices/system/cpu",
                                        "/proc/stat",
                                        "/usr/share/zoneinfo"};
constexpr const char* kCompilerPaths[] = {"/bin", "/usr/bin", "/usr/libexec", "/usr/include", "/usr/local/include"};

bool allow(int rules, int fd, std::uint64_t rights) {
    const landlock_path_beneath_attr rule{rights, fd};
    return syscall(SYS_landlock_add_rule, rules, LANDLOCK_RULE_PATH_BENEATH, &rule, 0) == 0;
}

// Returns the open target, or nothing if there is no rule.
Fd allow_path(int rules, const char* path, std::uint64_t rights) {
    Fd target(open(path, O_PATH | O_CLOEXEC));
    // The kernel refuses a folder's rights on a file.
    const bool allowed =
        target && (allow(rules, target.get(), rights) || allow(rules, target.get(), rights & kReadFile));
    return allowed ? std::move(target) : Fd();
}

// Opening /dev/stdin or /dev/fd/N is checked as opening the file behind it. Pipes and memory files need no rule.
void allow_reopening(int rules, int fd) {
    struct stat status {};
    if (fstat(fd, &status) == 0 && !S_ISDIR(status.st_mode)) allow(rules, fd, LANDLOCK_ACCESS_FS_READ_FILE);
}

}  // namespace

FileRules make_file_rules(const Command& command, const fs::path& scratch, int abi) {
    const std::uint64_t refer = abi >= 2 ? kRefer : 0;
    const std::uint64_t handled = kRightsOfAbi1 | refer;
    Fd ruleset(static_cast<int>(syscall(SYS_landlock_create_ruleset, &handled, sizeof handled, 0)));
    if (!ruleset) throw JudgeError(with_errno("cannot make Landlock rules"));
    const int rules = ruleset.get();
    const bool compiler = command.profile == Profile::Compiler;
    std::vector<Fd> targets;
    const auto grant = [&](const char* path, std::uint64_t rights) {
        return static_cast<bool>(targets.emplace_back(allow_path(rules, path, rights)));
    };

    for (const char* path : kSystemPaths) grant(path, kReadFolder);
    for (const char* path : kCompilerPaths) {
        if (compiler) grant(path, kReadFolder);
    }
    for (const std::string& path : command.readable) grant(path.c_str(), kReadFolder);
    for (const std::string& path : command.listable) grant(path.c_str(), LANDLOCK_ACCESS_FS_READ_DIR);
    grant(command.argv[0].c_str(), kReadFile);
    grant("/dev/null", LANDLOCK_ACCESS_FS_READ_FILE | LANDLOCK_ACCESS_FS_WRITE_FILE);
    allow_reopening(rules, command.input);
    for (const int file : command.files) allow_reopening(rules, file);
    const bool writes = !command.read_only || !command.named.output.empty();
    if (!grant(scratch.c_str(), writes ? kUseFiles | (compiler ? kUseFolders | refer : 0) : kReadFolder)) {
        throw JudgeError(with_errno("cannot use " + scratch.string()));
    }
    return {std::move(ruleset), std::move(targets)};
}

bool enter_file_rules(int rules) {
    allow_path(rules, "/proc/self", LANDLOCK_ACCESS_FS_READ_FILE | LANDLOCK_ACCESS_FS_READ_DIR);
    return syscall(SYS_landlock_restrict_self, rules, 0) == 0;
}

}  // namespace judge::warden
