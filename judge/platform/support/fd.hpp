#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <utility>

namespace judge {

namespace fs = std::filesystem;

// Owns a file descriptor. Reads take an offset, so they never disturb a program that shares the descriptor.
class Fd {
public:
    Fd() = default;
    explicit Fd(int fd) : fd_(fd) {}
    Fd(Fd&& other) noexcept : fd_(std::exchange(other.fd_, -1)) {}
    Fd& operator=(Fd&& other) noexcept;
    ~Fd();

    int get() const { return fd_; }
    explicit operator bool() const { return fd_ >= 0; }

    std::int64_t size() const;
    // Fills `buffer` unless the file ends first. Returns the number of bytes read.
    std::size_t read_at(std::int64_t offset, char* buffer, std::size_t count) const;
    // At most `limit` bytes, from `offset`.
    std::string read(std::int64_t limit = INT64_MAX, std::int64_t offset = 0) const;
    void write(std::string_view bytes) const;
    void rewind() const;
    void clear() const;  // empties the file and rewinds it
    // Writes the whole file to `path`, replacing what is there.
    void copy_to(const fs::path& path) const;

private:
    int fd_ = -1;
};

// Opens a regular file for reading. Throws InputError for anything else, without blocking on a FIFO.
Fd open_file(const fs::path& path);
// Creates or empties a file, for reading and writing. Throws JudgeError.
Fd create_file(const fs::path& path);
// A sealed file in memory, positioned at its start.
Fd memory_file(std::string_view bytes);
// $TMPDIR, or /tmp. Throws InputError if no file can be made there.
fs::path temporary_folder();
// An empty file without a name, in the temporary folder.
Fd temporary_file();
// The same file with a position of its own, and without the right to write: what a program gets as its input.
Fd reopen_for_reading(const Fd& file);

struct Pipe {
    Pipe();
    Fd reader;
    Fd writer;
};

}  // namespace judge
