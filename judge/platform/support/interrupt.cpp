#include "platform/support/interrupt.hpp"

#include <sys/signalfd.h>

#include "platform/support/error.hpp"

namespace judge {
namespace {

constexpr int kInterrupts[] = {SIGINT, SIGTERM, SIGHUP, SIGUSR1};

// Those that are ignored, as under nohup, stay so.
sigset_t heeded_interrupts() {
    sigset_t signals;
    sigemptyset(&signals);
    for (const int number : kInterrupts) {
        struct sigaction action {};
        sigaction(number, nullptr, &action);
        if (action.sa_handler != SIG_IGN) sigaddset(&signals, number);
    }
    return signals;
}

}  // namespace

DeferInterrupts::DeferInterrupts() {
    const sigset_t signals = heeded_interrupts();
    pthread_sigmask(SIG_BLOCK, &signals, &previous_);
}

DeferInterrupts::~DeferInterrupts() {
    pthread_sigmask(SIG_SETMASK, &previous_, nullptr);
}

void check_interrupt() {
    sigset_t pending;
    sigpending(&pending);
    for (const int number : kInterrupts) {
        if (sigismember(&pending, number) == 1) throw Interrupted();
    }
}

Fd interrupt_fd() {
    const sigset_t signals = heeded_interrupts();
    return Fd(signalfd(-1, &signals, SFD_CLOEXEC));
}

}  // namespace judge
