// Each guard is tried twice on something that the test made: it must hold, and the same attempt must succeed with the
// guards off, which shows that the test can fail.

#include <linux/capability.h>
#include <netinet/in.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

#include "tests/platform/sandbox/probe.hpp"

namespace judge::testing {
namespace {

void expect_guarded(const Command& command) {
    EXPECT_EQ(outcome_of(command).substr(0, 7), "denied:") << command.argv[1];
    EXPECT_EQ(outcome_of(command, /*confined=*/false), "done\n") << command.argv[1];
}

// An idle child that allows itself to be traced, so that only the sandbox stands in the way.
class Bystander {
public:
    Bystander() {
        Pipe ready;
        pid_ = fork();
        if (pid_ == 0) {
            prctl(PR_SET_PTRACER, PR_SET_PTRACER_ANY);
            // The warden drops every capability, and nobody may trace a process that has more than it has.
            const std::uint32_t header[2] = {_LINUX_CAPABILITY_VERSION_3, 0};
            const std::uint32_t none[6] = {};
            syscall(SYS_capset, header, none);
            close(ready.writer.get());
            _exit(static_cast<int>(sleep(60)));
        }
        ready.writer = Fd();
        char byte = 0;
        if (pid_ < 0 || read(ready.reader.get(), &byte, 1) != 0) throw JudgeError("cannot start a bystander");
    }
    Bystander(const Bystander&) = delete;
    ~Bystander() {
        kill(pid_, SIGKILL);
        waitpid(pid_, nullptr, 0);
    }
    std::string pid() const { return std::to_string(pid_); }

private:
    pid_t pid_;
};

class Guards : public JudgeTest, public ::testing::WithParamInterface<Profile> {
protected:
    static Command probe(const std::string& action, const std::string& target = "") {
        Command command = probe_command(action, target);
        command.profile = GetParam();
        return command;
    }
};
INSTANTIATE_TEST_SUITE_P(BothProfiles, Guards, ::testing::Values(Profile::Program, Profile::Compiler));

TEST_P(Guards, KeepFilesFromBeingReadOrChanged) {
    for (const char* action :
         {"read", "append", "truncate", "open-truncating", "chmod", "utime", "xattr", "unlink", "rename", "link"}) {
        expect_guarded(probe(action, write("answer", "secret")));
    }
    expect_guarded(probe("list", dir()));
    expect_guarded(probe("create", dir() / "new"));
    expect_guarded(probe("mkdir", dir() / "folder"));
}

TEST_P(Guards, KeepReadableFilesFromBeingChanged) {
    for (const char* action :
         {"append", "truncate", "open-truncating", "chmod", "unlink", "write-stdin", "fchmod-stdin"}) {
        const Fd input = open_file(write("input", "text"));
        Command command = probe(action, dir() / "input");
        command.readable.push_back(dir());
        command.input = input.get();
        expect_guarded(command);
    }
}

TEST_P(Guards, KeepSocketsClosed) {
    const Fd tcp(socket(AF_INET, SOCK_STREAM, 0));
    sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof address;
    ASSERT_EQ(bind(tcp.get(), reinterpret_cast<sockaddr*>(&address), size), 0);
    ASSERT_EQ(getsockname(tcp.get(), reinterpret_cast<sockaddr*>(&address), &size) + ::listen(tcp.get(), 4), 0);
    expect_guarded(probe("tcp", std::to_string(ntohs(address.sin_port))));

    const Fd local(socket(AF_UNIX, SOCK_STREAM, 0));
    sockaddr_un name{.sun_family = AF_UNIX};
    (dir() / "socket").string().copy(name.sun_path, sizeof name.sun_path - 1);
    ASSERT_EQ(bind(local.get(), reinterpret_cast<sockaddr*>(&name), sizeof name), 0);
    ASSERT_EQ(::listen(local.get(), 4), 0);
    expect_guarded(probe("unix", name.sun_path));
}

TEST_P(Guards, KeepOtherProcessesOutOfReach) {
    const Bystander other;
    for (const char* action : {"signal", "own-signals", "prlimit", "trace"}) expect_guarded(probe(action, other.pid()));
    for (const char* file : {"/environ", "/cmdline"}) expect_guarded(probe("read", "/proc/" + other.pid() + file));
}

TEST_P(Guards, LeaveNoMemoryUncounted) {
    for (const char* action : {"memfd", "share", "shm", "leave-group"}) expect_guarded(probe(action));
}

TEST_P(Guards, LeaveOrdinaryThingsWorking) {
    const Fd input = open_file(write("input", "text"));
    const std::pair<const char*, const char*> attempts[] = {{"read", "/dev/urandom"},      {"read", "/dev/stdin"},
                                                            {"read", "/proc/self/status"}, {"append", "/dev/null"},
                                                            {"create", "notes"},           {"burn-4", "1"}};
    for (const auto& [action, target] : attempts) {
        Command command = probe(action, target);
        command.input = input.get();
        EXPECT_EQ(outcome_of(command), "done\n") << target;
    }
}

TEST(Guard, OnlyACompilerMayForkAndItsChildrenEndWithIt) {
    expect_guarded(probe_command("fork"));
    Command command = probe_command("orphan");
    command.profile = Profile::Compiler;
    const int orphan = std::stoi(outcome_of(command));
    ASSERT_GT(orphan, 1);
    EXPECT_FALSE(fs::exists("/proc/" + std::to_string(orphan)));
}

TEST(Guard, TheEnvironmentIsNotPassedOn) {
    setenv("JUDGE_TEST_SECRET", "1", 1);
    Command command = probe_command("getenv", "JUDGE_TEST_SECRET");
    EXPECT_NE(outcome_of(command), "done\n");
    command.env.emplace_back("JUDGE_TEST_SECRET=1");
    EXPECT_EQ(outcome_of(command), "done\n");
}

TEST(Guard, OneRunLeavesNothingForTheNext) {
    Sandbox sandbox;
    Command read = probe_command("read", "notes");
    EXPECT_EQ(sandbox.run(probe_command("create", "notes")).errors, "done\n");
    read.keep_scratch = true;
    EXPECT_EQ(sandbox.run(read).errors, "done\n");
    read.keep_scratch = false;
    EXPECT_NE(sandbox.run(read).errors, "done\n");
}

}  // namespace
}  // namespace judge::testing
