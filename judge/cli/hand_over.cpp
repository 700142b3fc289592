#include <unistd.h>

#include <fstream>

#include "cli/command_table.hpp"
#include "platform/support/error.hpp"
#include "platform/support/files.hpp"

namespace judge {

std::unique_ptr<Subcommand> hand_over() {
    std::vector<std::string> words;
    std::ifstream command_line("/proc/self/cmdline");
    for (std::string word; std::getline(command_line, word, '\0');) words.push_back(word);
    std::vector<char*> argv(words.size() + 1);
    for (std::size_t i = 0; i < words.size(); ++i) argv[i] = words[i].data();
    command_line.close();
    const std::string program = install_prefix() / "libexec/judge-all";
    // Until scripts/run has finished building that program, a script beside it waits for the build and then starts it.
    execv((program + ".pending").c_str(), argv.data());
    execv(program.c_str(), argv.data());
    throw JudgeError(with_errno("cannot start " + program));
}

}  // namespace judge
