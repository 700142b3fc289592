#include "grader/interaction.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include "grader/jury_program.hpp"
#include "support/interrupt.hpp"
#include "support/text.hpp"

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
    Pipe input;  // the judge keeps the reading end too, so writing never raises SIGPIPE
    Pipe output;
    std::string pending;
    std::int64_t said = 0;
    bool running = false;
    std::optional<RunResult> result;

    // If the other side cannot be started, this one's sandbox is left ready for the next case.
    ~Side() {
        if (!running) return;
        try {
            sandbox.stop();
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
        if (result && !output.reader && pending.empty()) listener.input.writer = Fd();
    }

    pollfd awaited(const Side& listener) const {
        return pending.empty() ? pollfd{output.reader.get(), POLLIN, 0}
                               : pollfd{listener.input.writer.get(), POLLOUT, 0};
    }
    pollfd ending() const { return {result ? -1 : sandbox.done_fd(), POLLIN, 0}; }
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
    Command jury_side = jury_command(program, jury_arguments(other, role, test, paths));
    jury_side.files = {input.get(), answer.get()};
    command.limits.wall_ms *= 2;  // it also waits while the interactor thinks
    jury_side.limits.cpu_ms = jury_side.limits.wall_ms = command.limits.wall_ms + 5000;

    Side submission{sandbox, "submission: "};
    Side interactor{other, "interactor: "};
    interactor.start(jury_side);
    submission.start(command);
    Interaction outcome;
    Transcript transcript;
    bool flooded = false;
    const Fd interrupts = interrupt_fd();
    while (!submission.result || !interactor.result) {
        pollfd events[] = {submission.ending(),
                           interactor.ending(),
                           submission.awaited(interactor),
                           interactor.awaited(submission),
                           {interrupts.get(), POLLIN, 0}};
        poll(events, std::size(events), -1);
        if (events[4].revents != 0) throw Interrupted();
        if (events[0].revents != 0) {
            submission.finish();
            // One that only waited too long may not be at fault: the interactor must still show that it ends.
            const bool failed = !submission.result->ok() && submission.result->exceeded != Exceeded::Wall;
            if (failed && interactor.running) other.stop();
        }
        if (events[1].revents != 0) {
            interactor.finish();
            outcome.ruling = read_ruling(other, role, program, *interactor.result);
            outcome.interactor_first = !submission.result && !flooded;
            if (outcome.ruling.verdict != Verdict::AC && submission.running) sandbox.stop();
        }
        submission.pass_to(interactor, transcript);
        interactor.pass_to(submission, transcript);
        if (submission.said > command.limits.output_bytes && !std::exchange(flooded, true)) sandbox.stop();
    }
    outcome.run = std::move(*submission.result);
    if (flooded) outcome.run.exceeded = Exceeded::Output;
    const bool starved = outcome.run.exceeded == Exceeded::Wall;
    if (starved &&
        (interactor.result->exceeded != Exceeded::Nothing || interactor.result->cpu_ms > command.limits.wall_ms / 2)) {
        outcome.ruling = {Verdict::JE,
                          printable(program.name) + " hung, or is too slow: the submission was kept waiting"};
        outcome.interactor_first = true;
    }
    if (testlib && jury.problem().checker && outcome.ruling.verdict == Verdict::AC) {
        outcome.ruling = jury.check(other, test, files, fs::exists(summary) ? open_text(summary) : memory_file(""));
        outcome.interactor_first = false;
    }
    outcome.transcript = transcript.text();
    return outcome;
}

}  // namespace judge
