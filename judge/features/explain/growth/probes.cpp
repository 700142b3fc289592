#include "features/explain/growth/probes.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <climits>
#include <cstdio>

#include "platform/support/interrupt.hpp"

namespace judge::explain {
namespace {

Command probe_command(const Program& program, const Limits& limits, const Fd& input, const Fd& output) {
    Command command = program.command(limits.memory_mb);
    command.limits.cpu_ms = static_cast<double>(limits.time_ms);
    command.limits.wall_ms = command.limits.cpu_ms + 200;
    command.input = input.get();
    command.output = output.get();
    command.direct_output = true;
    return command;
}

Fd null_device() {
    Fd device(open("/dev/null", O_WRONLY | O_CLOEXEC));
    if (!device) throw JudgeError(with_errno("/dev/null"));
    return device;
}

// Waits a millisecond, or until `other` can be read.
bool still_runs(const Sandbox& sandbox, int other = -1) {
    check_interrupt();
    pollfd events[] = {{sandbox.done_fd(), POLLIN, 0}, {other, POLLIN, 0}};
    poll(events, 2, 1);
    return events[0].revents == 0;
}

std::int64_t position_of(const Fd& file) {
    return lseek(file.get(), 0, SEEK_CUR);
}

}  // namespace

EndOfInputProbe probe_end_of_input(Sandbox& sandbox, const Program& program, const Limits& limits,
                                   const std::string& input) {
    // A program that merely reads up to the end could be caught between its last two reads once, but not this often.
    constexpr int kRewinds = 5;
    constexpr double kPauseMs = 20;
    const Fd file = memory_file(input);
    sandbox.start(probe_command(program, limits, file, null_device()));
    int rewinds = 0;
    for (Stopwatch at_end; rewinds < kRewinds && !input.empty() && still_runs(sandbox);) {
        if (position_of(file) < static_cast<std::int64_t>(input.size())) {
            at_end = {};
        } else if (at_end.ms() > kPauseMs) {
            file.rewind();
            at_end = {};
            ++rewinds;
        }
    }
    return {rewinds == kRewinds, sandbox.wait()};
}

StreamProbe probe_streams(Sandbox& sandbox, const Program& program, const Limits& limits, const std::string& input) {
    int ends[2];
    if (pipe2(ends, O_DIRECT | O_CLOEXEC) != 0) throw JudgeError(with_errno("pipe"));
    const Fd reader(ends[0]);
    const Fd writer(ends[1]);
    fcntl(reader.get(), F_SETFL, O_NONBLOCK);
    const Fd file = memory_file(input);
    sandbox.start(probe_command(program, limits, file, writer));

    StreamProbe probe;
    char packet[PIPE_BUF];
    const auto count_writes = [&] {
        for (int i = 0; i < 64 && read(reader.get(), packet, sizeof packet) > 0; ++i) ++probe.writes;
    };
    const Stopwatch clock;
    double first_read_ms = 0;
    double last_read_ms = 0;
    int positions = 0;
    int odd_positions = 0;
    for (std::int64_t previous = 0; still_runs(sandbox, reader.get());) {
        count_writes();
        const std::int64_t position = position_of(file);
        if (position == std::exchange(previous, position)) continue;
        last_read_ms = clock.ms();
        if (positions++ == 0) first_read_ms = last_read_ms;
        // Buffers hold a power of two, or one byte less.
        if (position % 512 != 0 && position % (BUFSIZ - 1) != 0) ++odd_positions;
    }
    const double total_ms = clock.ms();
    count_writes();
    sandbox.wait();
    probe.reads_bytewise = odd_positions >= 10 && odd_positions * 2 > positions;
    probe.reading_share = (last_read_ms - first_read_ms) / (total_ms - first_read_ms);
    return probe;
}

double cpu_ms_without_output(Sandbox& sandbox, const Program& program, const Limits& limits, const std::string& input) {
    const Fd file = memory_file(input);
    const Fd output = null_device();
    return sandbox.run(probe_command(program, limits, file, output)).cpu_ms;
}

}  // namespace judge::explain
