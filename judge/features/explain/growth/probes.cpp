#include "features/explain/growth/probes.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/inotify.h>
#include <unistd.h>

#include <climits>
#include <cstdio>

#include "features/explain/clues/folder_watch.hpp"
#include "platform/support/interrupt.hpp"

namespace judge::explain {
namespace {

// A run whose streams are the judge's own descriptors, and whose named files are watched.
class ProbeRun {
public:
    ProbeRun(Search& search, const Program& program, const Limits& limits, const std::string& input, int output,
             int errors = -1)
        : sandbox_(search.tested.sandbox()),
          named_(search.jury.problem().files),
          stdin_(memory_file(named_.input.empty() ? input : "")),
          watch_(sandbox_, named_files(input), IN_ACCESS | IN_MODIFY) {
        Command command = program.command(limits.memory_mb);
        command.limits.cpu_ms = static_cast<double>(limits.time_ms);
        command.limits.wall_ms = command.limits.cpu_ms + 200;
        command.limits.scratch_bytes += kMostBytesHeld + limits.output_mb * kMegabyte;
        command.input = stdin_.get();
        command.output = output;
        command.errors = errors;
        command.direct_output = command.keep_scratch = true;
        ++search.runs;
        sandbox_.start(command);
    }

    // Waits a millisecond, or until there is something to count.
    bool still_runs(int first = -1, int second = -1) {
        check_interrupt();
        pollfd events[] = {
            {sandbox_.done_fd(), POLLIN, 0}, {watch_.fd(), POLLIN, 0}, {first, POLLIN, 0}, {second, POLLIN, 0}};
        poll(events, 4, 1);
        watch_.take([&](const std::string& name, unsigned event) {
            if (event == IN_ACCESS && name == named_.input) ++file_reads;
            if (event == IN_MODIFY && name == named_.output) ++file_writes;
        });
        return events[0].revents == 0;
    }
    // It rises as the program reads.
    std::int64_t progress() const { return position() + file_reads; }
    std::int64_t position() const { return lseek(stdin_.get(), 0, SEEK_CUR); }
    // Puts `input` before the program once more.
    void feed_again(const std::string& input) const {
        stdin_.rewind();
        if (named_.input.empty()) return;
        const Fd file(open((sandbox_.scratch() / named_.input).c_str(),
                           O_WRONLY | O_APPEND | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC));
        if (file) file.write(input);
    }
    RunResult wait() { return sandbox_.wait(); }

    std::int64_t file_reads = 0;
    std::int64_t file_writes = 0;

private:
    std::map<std::string, std::string_view> named_files(const std::string& input) const {
        std::map<std::string, std::string_view> files = {{named_.input, input}, {named_.output, ""}};
        files.erase("");
        return files;
    }

    Sandbox& sandbox_;
    const NamedFiles& named_;
    Fd stdin_;
    FolderWatch watch_;
};

Fd null_device() {
    Fd device(open("/dev/null", O_WRONLY | O_CLOEXEC));
    if (!device) throw JudgeError(with_errno("/dev/null"));
    return device;
}

struct PacketPipe : Pipe {
    PacketPipe() {
        fcntl(reader.get(), F_SETFL, O_NONBLOCK);
        fcntl(writer.get(), F_SETFL, O_DIRECT);
    }

    void count() {
        char packet[PIPE_BUF];
        ssize_t got = 0;
        for (int i = 0; i < 64 && (got = read(reader.get(), packet, sizeof packet)) > 0; ++i, ++writes) bytes += got;
    }

    std::int64_t writes = 0;
    std::int64_t bytes = 0;
};

}  // namespace

EndOfInputProbe probe_end_of_input(Search& search, const Program& program, const Limits& limits,
                                   const std::string& input) {
    // A program that merely reads up to the end could be caught between its last two reads once, but not this often.
    constexpr int kRewinds = 5;
    constexpr double kPauseMs = 20;
    ProbeRun run(search, program, limits, input, null_device().get());
    int rewinds = 0;
    std::int64_t reads_before = 0;
    for (Stopwatch at_end; rewinds < kRewinds && !input.empty() && run.still_runs();) {
        if (run.position() < static_cast<std::int64_t>(input.size()) && run.file_reads == reads_before) {
            at_end = {};
        } else if (at_end.ms() > kPauseMs) {
            reads_before = run.file_reads;
            run.feed_again(input);
            at_end = {};
            ++rewinds;
        }
    }
    // A long file may have been read for the first time all along.
    return {rewinds == kRewinds && (run.file_reads == 0 || input.size() <= BUFSIZ), run.wait()};
}

StreamUse probe_streams(Search& search, const Limits& limits, const std::string& input) {
    PacketPipe output;
    PacketPipe errors;
    ProbeRun run(search, search.tested.program(), limits, input, output.writer.get(), errors.writer.get());
    const Stopwatch clock;
    double first_read_ms = 0;
    double last_read_ms = 0;
    int positions = 0;
    int odd_positions = 0;
    for (std::int64_t previous = 0, running = 1; running != 0;) {
        running = run.still_runs(output.reader.get(), errors.reader.get()) ? 1 : 0;
        output.count();
        errors.count();
        const std::int64_t progress = run.progress();
        if (progress == std::exchange(previous, progress)) continue;
        last_read_ms = clock.ms();
        if (positions++ == 0) first_read_ms = last_read_ms;
        // The size of a buffer is a power of two, or one byte less.
        if (run.file_reads == 0 && progress % 512 != 0 && progress % (BUFSIZ - 1) != 0) ++odd_positions;
    }
    const double total_ms = clock.ms();
    run.wait();
    const bool small_reads = run.file_reads > 1000 + static_cast<std::int64_t>(input.size()) / 256;
    return {.writes = output.writes + run.file_writes,
            .error_writes = errors.writes,
            .error_bytes = errors.bytes,
            .reads_bytewise = small_reads || (odd_positions >= 10 && odd_positions * 2 > positions),
            .reading_share = (last_read_ms - first_read_ms) / (total_ms - first_read_ms),
            .native = search.tested.program().language.c_family};
}

double cpu_ms_without_output(Search& search, const Limits& limits, const std::string& input) {
    return ProbeRun(search, search.tested.program(), limits, input, null_device().get()).wait().cpu_ms;
}

}  // namespace judge::explain
