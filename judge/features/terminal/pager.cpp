#include <sys/ioctl.h>
#include <sys/wait.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>

#include "features/terminal/terminal.hpp"

namespace judge::terminal {

Screen screen_of(int fd) {
    winsize size{};
    return ioctl(fd, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? Screen{size.ws_row, size.ws_col} : Screen{};
}

bool page(const std::string& text) {
    const char* chosen = std::getenv("PAGER");
    std::string command = chosen != nullptr ? chosen : "less";
    if (command.empty()) return false;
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
