#pragma once

#include "platform/sandbox/protocol.hpp"
#include "platform/sandbox/warden/launcher.hpp"

namespace judge::warden {

// Runs one command to its end, and leaves none of its processes behind. It is killed early when `judge` becomes
// readable, which means a request to stop or that the judge has gone. `children` is a signalfd for SIGCHLD.
RunResult supervise(Launcher& launcher, Request& request, int judge, int children);

}  // namespace judge::warden
