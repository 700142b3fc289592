#pragma once

#include <csignal>

#include "platform/support/fd.hpp"

namespace judge {

// While this lives, SIGINT, SIGTERM and SIGHUP are held back, here and in threads started from here. Waiting for a
// sandbox then throws Interrupted, so that destructors run. When it dies, a held signal ends the process as usual.
// SIGUSR1 is held back too: with it the judge interrupts itself.
class DeferInterrupts {
public:
    DeferInterrupts();
    DeferInterrupts(const DeferInterrupts&) = delete;
    ~DeferInterrupts();

private:
    sigset_t previous_{};
};

// Throws Interrupted if a signal is being held back. For long loops that wait for no sandbox.
void check_interrupt();
// A descriptor to poll: readable while a signal is being held back.
Fd interrupt_fd();

}  // namespace judge
