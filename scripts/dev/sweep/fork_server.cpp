// Linked into a program, this runs it many times for the cost of a fork each. With SWEEP_FD set, every byte that
// arrives on that socket starts one run on the same stdin and stdout, and is answered with 0 if the run ended well.
#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>

__attribute__((constructor(101))) static void serve_forks() {
    const char* name = std::getenv("SWEEP_FD");
    if (name == nullptr) return;
    const int socket = static_cast<int>(std::strtol(name, nullptr, 10));
    for (char byte = 0; read(socket, &byte, 1) == 1;) {
        if (fork() == 0) {
            alarm(5);
            return;
        }
        int status = 0;
        wait(&status);
        byte = status == 0 ? 0 : 1;
        if (write(socket, &byte, 1) != 1) break;
    }
    _exit(0);
}
