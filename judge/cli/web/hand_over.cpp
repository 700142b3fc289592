#include <unistd.h>

#include <fstream>

#include "cli/web/web.hpp"
#include "platform/support/files.hpp"

namespace judge {
namespace {

// Becomes judge-web, with this process's own arguments.
[[noreturn]] void hand_over() {
    std::vector<std::string> words;
    std::ifstream command_line("/proc/self/cmdline");
    for (std::string word; std::getline(command_line, word, '\0');) words.push_back(word);
    std::vector<char*> argv(words.size() + 1);
    for (std::size_t i = 0; i < words.size(); ++i) argv[i] = words[i].data();
    command_line.close();
    const fs::path program = install_prefix() / "libexec/judge-web";
    execv(program.c_str(), argv.data());
    throw JudgeError(with_errno("cannot start " + program.string()));
}

}  // namespace

int ServeCommand::run(const Context& /*context*/) {
    hand_over();
}

int ListenCommand::run(const Context& /*context*/) {
    hand_over();
}

}  // namespace judge
