#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <cstdlib>

#include "features/terminal/terminal.hpp"
#include "platform/support/files.hpp"

namespace judge::terminal {

bool page(const std::string& text) {
    winsize screen{};
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &screen) != 0 || isatty(STDIN_FILENO) != 1) return false;
    if (std::ranges::count(text, '\n') < (screen.ws_row > 0 ? screen.ws_row : 24)) return false;
    const char* chosen = std::getenv("PAGER");
    std::string command = chosen != nullptr ? chosen : "less";
    if (command.empty() || environment_value("TERM") == "dumb") return false;
    if (command == "less") command = "less -R 2>/dev/null";  // -R lets colours through
    setenv("LESS", "FRX", /*replace=*/0);
    // By custom $PAGER is a shell command. It is the user's own, and the text reaches it only through the pipe.
    std::FILE* pager = popen(command.c_str(), "w");  // NOLINT(cert-env33-c)
    if (pager == nullptr) return false;
    // The pager may be quit before it has read all, and Ctrl-C is for the pager alone.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGINT, SIG_IGN);
    std::fwrite(text.data(), 1, text.size(), pager);
    const int status = pclose(pager);
    return !WIFEXITED(status) || WEXITSTATUS(status) < 126;  // the shell's statuses for a command that cannot be run
}

}  // namespace judge::terminal
