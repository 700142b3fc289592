#pragma once

#include <sys/types.h>

#include <string>
#include <vector>

namespace judge {

// A program of the judge's own or the user's toolchain, which runs outside the sandbox. It starts in "/", so that no
// file of a downloaded folder can steer it, and inherits no descriptor but those named here.
struct Spawn {
    std::vector<std::string> argv;  // argv[0] is an absolute path
    int input = -1;                 // -1 is /dev/null, which stderr always is
    int output = -1;
    bool detached = false;  // no environment, and a session of its own so that Ctrl-C does not reach it
};

// Both throw JudgeError if the program cannot be started.
pid_t spawn(const Spawn& program);
void spawn_and_wait(const Spawn& program);

}  // namespace judge
