#include "platform/sandbox/warden/streams.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>

#include "platform/support/error.hpp"

namespace judge::warden {
namespace {

constexpr int kPipeBytes = 1 << 20;
constexpr std::size_t kKeptBytes = 32 << 10;

template <class Take>
std::int64_t drain_pipe(Fd& reader, Take take) {
    char buffer[1 << 16];
    std::int64_t total = 0;
    while (reader && total < kPipeBytes) {
        const ssize_t got = read(reader.get(), buffer, sizeof buffer);
        if (got == 0) reader = Fd();
        if (got <= 0) break;
        take(std::string_view(buffer, got));
        total += got;
    }
    return total;
}

}  // namespace

Streams::Streams(const Command& command) : command_(command) {
    fcntl(output_.reader.get(), F_SETPIPE_SZ, kPipeBytes);
    fcntl(output_.reader.get(), F_SETFL, O_NONBLOCK);
    fcntl(errors_.reader.get(), F_SETFL, O_NONBLOCK);
}

int Streams::program_output() const {
    if (command_.output < 0) return program_errors();
    return command_.direct_output ? command_.output : output_.writer.get();
}

int Streams::program_errors() const {
    return command_.errors >= 0 ? command_.errors : errors_.writer.get();
}

void Streams::close_program_ends() {
    output_.writer = Fd();
    errors_.writer = Fd();
}

std::int64_t Streams::drain() {
    return drain_pipe(output_.reader, [this](std::string_view bytes) { take_output(bytes); }) +
           drain_pipe(errors_.reader, [this](std::string_view bytes) { take_errors(bytes); });
}

void Streams::take_output(std::string_view bytes) {
    const std::int64_t room = std::max<std::int64_t>(command_.limits.output_bytes - output_bytes_, 0);
    output_bytes_ += static_cast<std::int64_t>(bytes.size());
    for (bytes = bytes.substr(0, room); !bytes.empty();) {
        const ssize_t put = write(command_.output, bytes.data(), bytes.size());
        if (put < 0) throw JudgeError(with_errno("cannot store the program's output"));
        bytes.remove_prefix(put);
    }
}

void Streams::take_errors(std::string_view bytes) {
    errors_bytes_ += static_cast<std::int64_t>(bytes.size());
    const std::string_view head = bytes.substr(0, kKeptBytes - errors_head_.size());
    errors_head_ += head;
    errors_tail_ += bytes.substr(head.size());
    if (errors_tail_.size() > kKeptBytes) errors_tail_.erase(0, errors_tail_.size() - kKeptBytes);
}

std::string Streams::errors() const {
    const std::int64_t dropped = errors_bytes_ - static_cast<std::int64_t>(errors_head_.size() + errors_tail_.size());
    return errors_head_ + (dropped > 0 ? "\n[" + std::to_string(dropped) + " bytes left out]\n" : "") + errors_tail_;
}

}  // namespace judge::warden
