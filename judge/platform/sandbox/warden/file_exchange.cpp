#include <fcntl.h>
#include <sys/stat.h>

#include <algorithm>

#include "platform/sandbox/warden/supervisor.hpp"

namespace judge::warden {
namespace {

Fd duplicate(int fd) {
    return Fd(fcntl(fd, F_DUPFD_CLOEXEC, 0));
}

// A link is never followed, and a pipe never waited for: either counts as no file.
Fd open_output_file(const fs::path& path) {
    Fd file(open(path.c_str(), O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_NOCTTY | O_CLOEXEC));
    struct stat status {};
    const bool plain = file && fstat(file.get(), &status) == 0 && S_ISREG(status.st_mode) && status.st_nlink == 1;
    return plain ? std::move(file) : Fd();
}

}  // namespace

void place_input_file(Command& command, const fs::path& scratch) {
    if (!command.named.output.empty()) command.limits.scratch_bytes += command.limits.output_bytes;
    if (command.named.input.empty()) return;
    const Fd input = command.input >= 0 ? duplicate(command.input) : memory_file("");
    input.copy_to(scratch / command.named.input);
    command.limits.scratch_bytes += input.size();
    if (!command.keep_stdin) command.input = -1;
}

bool output_file_overflows(const Command& command, const fs::path& scratch) {
    struct stat status {};
    // A file with both names starts as the input, which may be of any size.
    return !command.named.output.empty() && command.named.output != command.named.input &&
           lstat((scratch / command.named.output).c_str(), &status) == 0 &&
           status.st_size > command.limits.output_bytes;
}

void collect_output_file(const Command& command, const fs::path& scratch, RunStatus& status) {
    constexpr std::int64_t kPiece = 1 << 16;
    if (command.named.output.empty()) return;
    const Fd file = open_output_file(scratch / command.named.output);
    status.output_missing = !file;
    if (!file) return;
    const bool stopped_otherwise = status.exceeded != Exceeded::Nothing && status.exceeded != Exceeded::Scratch;
    if (file.size() > command.limits.output_bytes && !stopped_otherwise) status.exceeded = Exceeded::Output;
    const Fd output = duplicate(command.output);
    if (!command.direct_output) output.clear();
    const std::int64_t size = std::min(file.size(), command.limits.output_bytes);
    for (std::int64_t at = 0; at < size; at += kPiece) output.write(file.read(std::min(kPiece, size - at), at));
}

}  // namespace judge::warden
