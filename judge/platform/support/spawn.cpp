#include "platform/support/spawn.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>

#include "platform/support/error.hpp"

namespace judge {

pid_t spawn(const Spawn& program) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    int target = 0;
    for (const int fd : {program.input, program.output, -1}) {
        if (fd >= 0) posix_spawn_file_actions_adddup2(&actions, fd, target);
        if (fd < 0) posix_spawn_file_actions_addopen(&actions, target, "/dev/null", O_RDWR, 0);
        ++target;
    }
    posix_spawn_file_actions_addclosefrom_np(&actions, target);
    posix_spawn_file_actions_addchdir_np(&actions, "/");
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    sigset_t all;
    sigfillset(&all);
    posix_spawnattr_setsigdefault(&attributes, &all);
    if (program.detached) posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGDEF);

    const std::vector<char*> argv = c_pointers(program.argv);
    const std::vector<char*> env = c_pointers(program.env);
    pid_t pid = 0;
    const int error =
        posix_spawn(&pid, argv[0], &actions, &attributes, argv.data(), program.detached ? env.data() : environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    errno = error;
    if (error != 0) throw JudgeError(with_errno("cannot start " + program.argv[0]));
    return pid;
}

}  // namespace judge
