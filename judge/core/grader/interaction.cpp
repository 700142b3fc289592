#include "core/grader/interaction.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <limits>

#include "core/grader/jury_program.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/stopwatch.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// The start and the end of a dialogue, a line for each line that was said.
class Transcript {
public:
    void add(const char* speaker, std::string_view words) {
        for (const char byte : abridge(words, 2 * kKept)) {
            if (speaker != speaker_ && !text_.empty() && text_.back() != '\n') text_ += '\n';
            if (text_.empty() || text_.back() == '\n') text_ += speaker;
            text_ += byte;
            speaker_ = speaker;
        }
        if (text_.size() > 4 * kKept) text_ = abridge(text_, 2 * kKept);
    }
    const std::string& text() const { return text_; }

private:
    static constexpr std::size_t kKept = 1000;
    std::string text_;
    const char* speaker_ = nullptr;
};

// One of the two programs, with what it has said that the other has not yet been given.
struct Side {
    Sandbox& sandbox;
    const char* label;
    bool may_hang_up;  // not the submission: the interactor would reject it before a crash could count
    Pipe input;        // the judge keeps the reading end too, so writing never raises SIGPIPE
    Pipe output;
    std::string pending;
    std::int64_t said = 0;
    bool running = false;
    bool stopped = false;
    std::optional<RunResult> result;

    // If the other side cannot be started, this one's sandbox is left ready for the next case.
    ~Side() {
        if (!running) return;
        try {
            stop();
            sandbox.wait();
        } catch (const std::exception&) {
            return;  // the exception that is under way says more
        }
    }

    void start(Command command) {
        command.input = input.reader.get();
        command.output = output.writer.get();
        command.direct_output = true;
        sandbox.start(command);
        running = true;
        output.writer = Fd();
        // Room for a program that says much before it listens.
        fcntl(input.writer.get(), F_SETPIPE_SZ, 1 << 20);
        for (const Fd* end : {&input.writer, &output.reader}) fcntl(end->get(), F_SETFL, O_NONBLOCK);
    }

    void stop() {
        if (running && !std::exchange(stopped, true)) sandbox.stop();
    }
    void finish() {
        running = false;
        result = sandbox.wait();
    }

    // Moves what can be moved without waiting.
    void pass_to(Side& listener, Transcript& transcript) {
        if (pending.empty() && output.reader) {
            char buffer[1 << 16];
            const ssize_t got = read(output.reader.get(), buffer, sizeof buffer);
            if (got == 0) output.reader = Fd();
            pending.assign(buffer, std::max<ssize_t>(got, 0));
            said += static_cast<std::int64_t>(pending.size());
            transcript.add(label, pending);
        }
        if (listener.result) pending.clear();
        if (!pending.empty()) {
            pending.erase(0, std::max<ssize_t>(write(listener.input.writer.get(), pending.data(), pending.size()), 0));
        }
        // An ending is put on record before the listener learns of it. A side that runs on has closed its stdout.
        pollfd unrecorded = ending();
        if (!output.reader && pending.empty() && (result || (may_hang_up && poll(&unrecorded, 1, 0) == 0)))
            listener.input.writer = Fd();
    }

    pollfd awaited(const Side& listener) const {
        return pending.empty() ? pollfd{output.reader.get(), POLLIN, 0}
                               : pollfd{listener.input.writer.get(), POLLOUT, 0};
    }
    pollfd ending() const { return {result ? -1 : sandbox.done_fd(), POLLIN, 0}; }
};

// One run of both programs.
class Dialogue {
public:
    Dialogue(Sandbox& sandbox, Sandbox& other)
        : submission_{sandbox, "submission: ", false}, interactor_{other, "interactor: ", true} {}

    Interaction run(const JuryProgram& role, const Program& program, const Command& command, const Command& jury_side) {
        interactor_.start(jury_side);
        submission_.start(command);
        Interaction outcome;
        bool flooded = false;
        const Fd interrupts = interrupt_fd();
        while (submission_.running || interactor_.running) {
            pollfd events[] = {submission_.ending(),
                               interactor_.ending(),
                               submission_.awaited(interactor_),
                               interactor_.awaited(submission_),
                               {interrupts.get(), POLLIN, 0}};
            poll(events, std::size(events), submission_.running ? -1 : 100);
            if (events[4].revents != 0) throw Interrupted();
            if (events[0].revents != 0) end_submission();
            if (events[1].revents != 0) {
                interactor_.finish();
                outcome.ruling = read_ruling(interactor_.sandbox, role, program, *interactor_.result);
                outcome.interactor_first = submission_.running && !flooded;
                if (outcome.ruling.verdict != Verdict::AC) submission_.stop();
            }
            relay();
            flooded = submission_.said > command.limits.output_bytes;
            if (flooded) submission_.stop();
            // The interactor's wall clock starts when the submission ends: before that it may be waiting.
            if (!submission_.running && clock_.ms() > ended_ms_ + jury_side.limits.cpu_ms) interactor_.stop();
        }
        outcome.run = *submission_.result;
        if (flooded) outcome.run.exceeded = Exceeded::Output;
        const bool starved = outcome.run.exceeded == Exceeded::Wall;
        const bool slow = interactor_.result->cpu_ms > command.limits.wall_ms / 2;
        const bool hung = interactor_.stopped && ((starved && !outran_) || outcome.run.ok());
        if ((hung || (starved && slow)) && !(starved && deaf_)) {
            outcome.ruling = {Verdict::JE, printable(program.name) + " hung, or is too slow"};
            outcome.interactor_first = true;
        }
        outcome.transcript = transcript_.text();
        return outcome;
    }

    // Whether the wall clock cut short a brisk exchange. On a busy machine each turn waits for a free core.
    bool was_cut_short(double wall_ms) const {
        constexpr double kBriskTurnMs = 5;
        return submission_.result->exceeded == Exceeded::Wall && !outran_ &&
               ended_ms_ - last_turn_ms_ < 100 * kBriskTurnMs && turns_ * kBriskTurnMs > wall_ms;
    }

private:
    void end_submission() {
        submission_.finish();
        ended_ms_ = clock_.ms();
        outran_ = !submission_.pending.empty() && ended_ms_ - last_turn_ms_ < 500;
        deaf_ = !interactor_.pending.empty();
        // One that only waited too long may not be at fault: the interactor must still show that it ends.
        if (!submission_.result->ok() && submission_.result->exceeded != Exceeded::Wall) interactor_.stop();
    }

    void relay() {
        submission_.pass_to(interactor_, transcript_);
        const std::int64_t before = interactor_.said;
        interactor_.pass_to(submission_, transcript_);
        if (interactor_.said == before || !submission_.running) return;
        ++turns_;
        last_turn_ms_ = clock_.ms();
    }

    Side submission_;
    Side interactor_;
    Transcript transcript_;
    Stopwatch clock_;
    double ended_ms_ = 0;  // when the submission did
    double last_turn_ms_ = 0;
    double turns_ = 0;
    bool outran_ = false;  // the submission said more than a working interactor could keep up with
    bool deaf_ = false;    // it ended with its input pipe full, so the interactor was waiting for it
};

}  // namespace

Interaction interact(Jury& jury, Sandbox& sandbox, Command command, Sandbox& other, const Case& test,
                     const CaseFiles& files) {
    const JuryProgram& role = *jury.problem().interactor;
    const Program& program = jury.program(role.source, Jury::Role::Tool);
    const bool testlib = role.convention == JuryProgram::Convention::Testlib;
    const Fd input = reopen_for_reading(files.input);
    const Fd answer = reopen_for_reading(files.answer);
    const fs::path summary = other.scratch() / "output";  // what a testlib interactor leaves for the checker
    std::vector<std::string> paths = {"/dev/fd/3", "/dev/fd/4"};
    if (testlib) paths.insert(paths.begin() + 1, summary);
    Command jury_side = jury_command(program, jury_arguments(other, role, test, paths), {.memory_mb = role.memory_mb});
    jury_side.files = {input.get(), answer.get()};
    command.limits.wall_ms =
        2 * command.limits.wall_ms + role.time_ms.value_or(0);  // it also waits while the interactor thinks
    jury_side.limits.cpu_ms = command.limits.wall_ms + 5000;
    jury_side.limits.wall_ms = std::numeric_limits<double>::max();

    Dialogue dialogue(sandbox, other);
    Interaction outcome = dialogue.run(role, program, command, jury_side);
    // A dialogue that averages under 5 ms a turn was probably slowed by a busy machine, so it runs again with more
    // time.
    if (dialogue.was_cut_short(command.limits.wall_ms)) {
        command.limits.wall_ms *= 10;
        jury_side.limits.cpu_ms = command.limits.wall_ms + 5000;
        outcome = Dialogue(sandbox, other).run(role, program, command, jury_side);
    }
    if (outcome.ruling.verdict == Verdict::AC) outcome.interactor_first = false;
    outcome.ruling = weigh(outcome.ruling, jury.problem(), role, test);
    if (testlib && jury.problem().checker && outcome.ruling.verdict == Verdict::AC) {
        outcome.ruling = jury.check(other, test, files, fs::exists(summary) ? open_text(summary) : memory_file(""));
        outcome.interactor_first = false;
    } else if (testlib && !jury.problem().checker) {
        // Exit code 0 is also how a program ends that gives its verdict in some other way.
        outcome.ruling = jury.if_credible(outcome.ruling, other, test, files);
    }
    return outcome;
}

}  // namespace judge
