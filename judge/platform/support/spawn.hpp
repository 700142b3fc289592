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
    bool detached = false;         // a session of its own, so that Ctrl-C does not reach it
    std::vector<std::string> env;  // the whole environment of a detached program; any other inherits the judge's
};

// Pointers into `texts` with a null one at the end, as execve takes them.
inline std::vector<char*> c_pointers(const std::vector<std::string>& texts) {
    std::vector<char*> pointers(texts.size() + 1);
    for (std::size_t i = 0; i < texts.size(); ++i) pointers[i] = const_cast<char*>(texts[i].c_str());
    return pointers;
}

// Throws JudgeError if the program cannot be started.
pid_t spawn(const Spawn& program);

}  // namespace judge
