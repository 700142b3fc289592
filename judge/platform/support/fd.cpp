#include "platform/support/fd.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>

#include "platform/support/error.hpp"

namespace judge {

Fd& Fd::operator=(Fd&& other) noexcept {
    const Fd old(std::exchange(fd_, std::exchange(other.fd_, -1)));
    return *this;
}

Fd::~Fd() {
    if (fd_ >= 0) close(fd_);
}

std::int64_t Fd::size() const {
    struct stat status {};
    if (fstat(fd_, &status) != 0) throw JudgeError(with_errno("cannot measure a file"));
    return status.st_size;
}

std::size_t Fd::read_at(std::int64_t offset, char* buffer, std::size_t count) const {
    std::size_t done = 0;
    while (done < count) {
        const ssize_t got = pread(fd_, buffer + done, count - done, offset + static_cast<std::int64_t>(done));
        if (got == 0) break;
        if (got < 0 && errno != EINTR) throw JudgeError(with_errno("cannot read a file"));
        if (got > 0) done += got;
    }
    return done;
}

std::string Fd::read(std::int64_t limit, std::int64_t offset) const {
    std::string bytes(std::clamp<std::int64_t>(size() - offset, 0, limit), '\0');
    bytes.resize(read_at(offset, bytes.data(), bytes.size()));
    return bytes;
}

void Fd::write(std::string_view bytes) const {
    while (!bytes.empty()) {
        const ssize_t put = ::write(fd_, bytes.data(), bytes.size());
        if (put < 0 && errno != EINTR) throw JudgeError(with_errno("cannot write a file"));
        if (put > 0) bytes.remove_prefix(put);
    }
}

void Fd::rewind() const {
    lseek(fd_, 0, SEEK_SET);
}

void Fd::clear() const {
    if (ftruncate(fd_, 0) != 0) throw JudgeError(with_errno("cannot empty a file"));
    rewind();
}

void Fd::copy_to(const fs::path& path) const {
    const Fd target = create_file(path);
    std::string chunk(1 << 16, '\0');
    std::size_t got = chunk.size();
    for (std::int64_t offset = 0; got == chunk.size(); offset += got) {
        got = read_at(offset, chunk.data(), chunk.size());
        target.write({chunk.data(), got});
    }
}

Fd open_file(const fs::path& path) {
    Fd file(open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY));
    struct stat status {};
    if (!file || fstat(file.get(), &status) != 0) throw InputError(with_errno("cannot read " + path.string()));
    if (S_ISDIR(status.st_mode)) throw InputError(path.string() + " is a folder, not a file");
    if (!S_ISREG(status.st_mode)) throw InputError(path.string() + " is not a regular file");
    fcntl(file.get(), F_SETFL, 0);
    return file;
}

Fd create_file(const fs::path& path) {
    Fd file(open(path.c_str(), O_RDWR | O_CREAT | O_TRUNC | O_CLOEXEC, 0666));
    if (!file) throw JudgeError(with_errno("cannot write " + path.string()));
    return file;
}

Fd memory_file(std::string_view bytes) {
    Fd file(memfd_create("text", MFD_CLOEXEC | MFD_ALLOW_SEALING));
    if (!file) throw JudgeError(with_errno("cannot make a file in memory"));
    file.write(bytes);
    fcntl(file.get(), F_ADD_SEALS, F_SEAL_WRITE | F_SEAL_GROW | F_SEAL_SHRINK | F_SEAL_SEAL);
    file.rewind();
    return file;
}

fs::path temporary_folder() {
    const char* chosen = std::getenv("TMPDIR");
    const bool is_set = chosen != nullptr && *chosen != '\0';
    const std::string folder = is_set ? chosen : "/tmp";
    if (access((folder + "/.").c_str(), W_OK | X_OK) == 0) return folder;
    throw InputError(with_errno("cannot keep temporary files in " + folder +
                                (is_set ? ", which TMPDIR names" : ", and TMPDIR names no other folder")));
}

Fd temporary_file() {
    std::string name = temporary_folder() / "judge-XXXXXX";
    Fd file(mkostemp(name.data(), O_CLOEXEC));
    if (!file) throw JudgeError(with_errno("cannot make " + name));
    unlink(name.c_str());
    return file;
}

Fd reopen_for_reading(const Fd& file) {
    return open_file("/proc/self/fd/" + std::to_string(file.get()));
}

Pipe::Pipe() {
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0) throw JudgeError(with_errno("cannot make a pipe"));
    reader = Fd(ends[0]);
    writer = Fd(ends[1]);
}

}  // namespace judge
