#pragma once

#include <string>

#include "platform/sandbox/command.hpp"
#include "platform/support/fd.hpp"

namespace judge::warden {

// A program's stdout and stderr. They are pipes, so the program can neither seek in its output nor use it as storage,
// and a flood costs nothing but the time to drop it.
class Streams {
public:
    explicit Streams(const Command& command);

    // What the program gets.
    int program_output() const;
    int program_errors() const;
    void close_program_ends();

    // To poll; -1 once a pipe has ended.
    int output_reader() const { return output_.reader.get(); }
    int errors_reader() const { return errors_.reader.get(); }
    // Takes what is waiting, up to a pipeful from each. Returns the number of bytes.
    std::int64_t drain();

    bool overflowed() const { return output_bytes_ > command_.limits.output_bytes; }
    std::string errors() const;
    std::int64_t error_bytes() const { return errors_bytes_; }

private:
    void take_output(std::string_view bytes);
    void take_errors(std::string_view bytes);

    const Command& command_;
    Pipe output_;
    Pipe errors_;
    std::int64_t output_bytes_ = 0;
    std::int64_t errors_bytes_ = 0;
    std::string errors_head_;
    std::string errors_tail_;
};

}  // namespace judge::warden
