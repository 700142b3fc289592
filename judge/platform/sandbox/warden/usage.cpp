#include "platform/sandbox/warden/usage.hpp"

#include <dirent.h>
#include <elf.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <set>

namespace judge::warden {
namespace {

using Inodes = std::set<ino_t>;

// Processes come and go while they are read, so a missing file is just empty.
std::string read_proc(const std::string& path) {
    const Fd file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
    std::string text;
    char buffer[4096];  // a user who is in many groups has a longer status than this
    for (ssize_t got = 0; (got = read(file.get(), buffer, sizeof buffer)) > 0;) text.append(buffer, got);
    return text;
}

std::vector<std::string> numbered_entries(const std::string& folder) {
    std::vector<std::string> names;
    const std::unique_ptr<DIR, int (*)(DIR*)> listing(opendir(folder.c_str()), closedir);
    while (const dirent* entry = listing ? readdir(listing.get()) : nullptr) {
        if (entry->d_name[0] >= '0' && entry->d_name[0] <= '9') names.emplace_back(entry->d_name);
    }
    return names;
}

// The number that follows `skip` spaces in `text`.
std::int64_t nth_number(const std::string& text, std::size_t from, int skip) {
    for (; skip > 0 && from != std::string::npos; --skip) from = text.find(' ', from + 1);
    return from == std::string::npos ? 0 : std::atoll(text.c_str() + from);
}

std::int64_t status_field(const std::string& status, const std::string& name) {
    const std::size_t at = status.find('\n' + name + ':');
    return at == std::string::npos ? 0 : std::atoll(status.c_str() + at + name.size() + 2);
}

std::int64_t disk_bytes(const struct stat& status) {
    return std::max<std::int64_t>({status.st_size, status.st_blocks * 512, 16 << 10});
}

std::int64_t deleted_bytes(const std::string& task, const std::string& scratch, std::int64_t most, Inodes& seen) {
    std::int64_t bytes = 0;
    for (const std::string& fd : numbered_entries(task + "/fd")) {
        const fs::path link = fs::path(task) / "fd" / fd;
        struct stat status {};
        std::error_code ignored;
        if (stat(link.c_str(), &status) == 0 && S_ISREG(status.st_mode) && status.st_nlink == 0 &&
            fs::read_symlink(link, ignored).native().starts_with(scratch) && seen.insert(status.st_ino).second) {
            bytes += disk_bytes(status);
        }
    }
    // The size of a file that only a mapping keeps alive cannot be read, so it counts as the largest possible.
    const std::unique_ptr<FILE, int (*)(FILE*)> maps(std::fopen((task + "/maps").c_str(), "re"), std::fclose);
    for (char line[8192]; maps && std::fgets(line, sizeof line, maps.get()) != nullptr;) {
        if (std::strstr(line, " (deleted)\n") == nullptr || std::strstr(line, scratch.c_str()) == nullptr) continue;
        if (seen.insert(nth_number(line, 0, 4)).second) bytes += most;
    }
    return bytes;
}

void add_process(Usage& usage, const std::string& pid, const Command& command, const fs::path& scratch, Inodes& seen) {
    // After the name come 11 fields, then the user and system time of the process and of its finished children.
    const std::string times = read_proc("/proc/" + pid + "/stat");
    for (int field = 12; field < 16; ++field) {
        usage.cpu_ms += 1000.0 * nth_number(times, times.rfind(')'), field) / sysconf(_SC_CLK_TCK);
    }
    const std::string tasks = "/proc/" + pid + "/task/";
    std::int64_t resident = 0;
    for (const std::string& thread : numbered_entries(tasks)) {
        const std::string task = tasks + thread;
        ++usage.threads;
        usage.queued_ms += nth_number(read_proc(task + "/schedstat"), 0, 1) / 1e6;
        if (resident > 0) continue;
        // Any living thread speaks for the process. The first one may have ended.
        const std::string status = read_proc(task + "/status");
        resident = status_field(status, "VmRSS");
        usage.memory_kib += resident + status_field(status, "VmSwap") + status_field(status, "VmPTE");
        usage.deleted_bytes += deleted_bytes(task, scratch, command.limits.scratch_bytes, seen);
    }
}

}  // namespace

Usage sample_usage(pid_t leader, const Command& command, const fs::path& scratch) {
    Usage usage;
    Inodes seen;
    for (const std::string& pid :
         command.profile == Profile::Compiler ? numbered_entries("/proc") : std::vector{std::to_string(leader)}) {
        const pid_t number = std::stoi(pid);
        if (number == leader || getpgid(number) == leader) add_process(usage, pid, command, scratch, seen);
    }
    return usage;
}

std::int64_t folder_bytes(const fs::path& folder) {
    std::int64_t bytes = 0;
    std::error_code error;
    for (fs::recursive_directory_iterator file(folder, error), end; !error && file != end; file.increment(error)) {
        struct stat status {};
        if (lstat(file->path().c_str(), &status) == 0) bytes += disk_bytes(status);
    }
    return bytes;
}

std::uint64_t static_bytes(const std::string& executable) {
    const Fd file(open(executable.c_str(), O_RDONLY | O_CLOEXEC));
    Elf64_Ehdr header{};
    if (pread(file.get(), &header, sizeof header, 0) != sizeof header) return 0;
    if (std::memcmp(header.e_ident, ELFMAG, SELFMAG) != 0 || header.e_ident[EI_CLASS] != ELFCLASS64) return 0;
    std::uint64_t bytes = 0;
    for (int i = 0; i < header.e_phnum; ++i) {
        Elf64_Phdr segment{};
        if (pread(file.get(), &segment, sizeof segment, header.e_phoff + i * sizeof segment) <= 0) break;
        if (segment.p_type == PT_LOAD) bytes += segment.p_memsz;
    }
    return bytes;
}

}  // namespace judge::warden
