// The warden: see ../sandbox.hpp. Called as `warden SCRATCH confined|unconfined TOP`, with a socket as its stdin.
// TOP is SCRATCH or a folder above it, and is removed at the end.

#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include <csignal>

#include "platform/sandbox/warden/supervisor.hpp"

namespace judge::warden {
namespace {

void serve(Launcher& launcher, int judge, int children) {
    while (std::optional<Request> request = receive_request(judge)) {
        if (request->command.argv.empty()) continue;  // a request to stop: the run has ended by now
        Reply reply;
        try {
            if (!request->command.keep_scratch) {
                for (const auto& entry : fs::directory_iterator(launcher.scratch())) fs::remove_all(entry);
            }
            place_input_file(request->command, launcher.scratch());
            reply.result = supervise(launcher, *request, judge, children);
            collect_output_file(request->command, launcher.scratch(), reply.result);
        } catch (const std::exception& error) {
            reply.failure = error.what();
        }
        if (!send_reply(judge, reply)) return;  // before the request goes, and with it the program's pipes
    }
}

}  // namespace
}  // namespace judge::warden

// warden.so is entered here, and the program through main().
extern "C" void run_warden(char** argv, const judge::warden::Interpreter* interpreter) {
    // Only the judge's going ends the warden, so that it always cleans up.
    sigset_t signals;
    sigfillset(&signals);
    sigprocmask(SIG_SETMASK, &signals, nullptr);
    sigemptyset(&signals);
    sigaddset(&signals, SIGCHLD);
    const judge::Fd children(signalfd(-1, &signals, SFD_CLOEXEC));
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    // Programs inherit this. Where huge pages are always on, touching one byte would otherwise count as 2 MB.
    prctl(PR_SET_THP_DISABLE, 1, 0, 0, 0);

    judge::warden::Launcher launcher(argv[1], std::string_view(argv[2]) != "unconfined", interpreter);
    judge::warden::serve(launcher, STDIN_FILENO, children.get());
    std::error_code ignored;
    judge::fs::remove_all(argv[3], ignored);
}

int main(int argc, char** argv) {
    if (argc != 4) return 2;
    run_warden(argv, nullptr);
    return 0;
}
