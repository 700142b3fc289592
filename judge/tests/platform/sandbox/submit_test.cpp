// The sandbox as a user of `judge submit` meets it.

#include <csignal>
#include <fstream>

#include "tests/platform/sandbox/probe.hpp"

namespace judge::testing {
namespace {

class Confinement : public JudgeTest {
protected:
    Confinement() { write("cases.json", R"({"time_limit_ms": 20000, "cases": [{"input": "", "output": "31337"}]})"); }

    Outcome submit(const std::string& source, const std::vector<std::string>& flags = {}) const {
        write("work/a.c", source);
        std::vector<std::string> args = {"submit", "cases.json", "work/a.c", "--no-explain"};
        args.insert(args.end(), flags.begin(), flags.end());
        return judge(args);
    }

    // The processes whose working folder is beneath `folder`.
    static int processes_in(const fs::path& folder, const std::string& name = "") {
        int count = 0;
        for (const fs::directory_entry& process : fs::directory_iterator("/proc")) {
            std::error_code ignored;
            std::string called;
            std::ifstream(process.path() / "comm") >> called;
            const bool inside = fs::read_symlink(process.path() / "cwd", ignored).native().starts_with(folder.native());
            if (inside && (name.empty() || called == name)) ++count;
        }
        return count;
    }
};

TEST_F(Confinement, TheCompilerCannotReadOtherFiles) {
    const std::string secret = write("secret.h", "31337");
    fs::create_directory(dir() / "work");
    fs::create_symlink(secret, dir() / "work/pointer.h");
    write("work/answer.txt", "31337");
    const auto including = [](const std::string& name) {
        return "#include <stdio.h>\nint main() { printf(\"%d\",\n#include \"" + name + "\"\n); }";
    };
    for (const std::string& name : std::vector<std::string>{secret, "../secret.h", "pointer.h", "answer.txt"}) {
        const Outcome outcome = submit(including(name));
        EXPECT_TRUE(contains(outcome.out, "CE compile error") && contains(outcome.out, "-I")) << outcome.out;
        EXPECT_FALSE(contains(outcome.out, "31337"));
    }
    const std::string incbin = "#include <stdio.h>\nextern char text[];\nasm(\".data; text: .incbin \\\"" + secret +
                               "\\\"; .byte 0; .text\");\nint main() { puts(text); }";
    EXPECT_TRUE(contains(submit(incbin).out, "CE compile error"));
    for (const std::string& source : {including(secret), incbin}) {
        EXPECT_EQ(submit(source, {"--no-sandbox"}).status, 0);
        EXPECT_EQ(submit(source).status, 1) << "what was built unconfined must not come from the cache";
    }
}

TEST_F(Confinement, NoProcessOrFileOutlivesTheJudge) {
    write("a.c", "#include <unistd.h>\nint main() { sleep(30); }");
    fs::create_directory(dir() / "tmp");
    env.push_back("TMPDIR=" + (dir() / "tmp").string());
    for (const int signal : {SIGINT, SIGTERM, SIGKILL}) {
        Process process = start_judge({"submit", "cases.json", "a.c"});
        ASSERT_TRUE(eventually([&] { return processes_in(dir(), "program") == 1; }));
        process.signal(signal);
        EXPECT_EQ(process.wait().status, 128 + signal);
        EXPECT_TRUE(eventually([&] { return processes_in(dir()) == 0 && fs::is_empty(dir() / "tmp"); }));
    }
    EXPECT_EQ(submit("#include <stdio.h>\nint main() { puts(\"31337\"); }").status, 0);
}

TEST_F(Confinement, AMissingLayerIsToldAndRefusedForOtherPeoplesCode) {
    const Program wrapper = fixture_program("without_landlock.c");
    const auto without_landlock = [&](std::vector<std::string> args) {
        args.insert(args.begin(), {wrapper.argv[0], install_prefix() / "bin/judge"});
        return Process(args, dir(), env).wait();
    };
    write("a.c", "#include <stdio.h>\nint main() { puts(\"31337\"); }");
    EXPECT_TRUE(contains(judge({"doctor"}).out, "Isolation: complete"));
    EXPECT_TRUE(contains(without_landlock({"doctor"}).out, "Not enforced: no Landlock"));

    const Outcome own = without_landlock({"submit", "cases.json", "a.c"});
    EXPECT_EQ(own.status, 0);
    EXPECT_TRUE(contains(own.err, "warning: the sandbox is incomplete"));
    EXPECT_EQ(own.err.find("warning"), own.err.rfind("warning"));

    const Outcome refused = without_landlock({"verify", "cases.json"});
    EXPECT_EQ(refused.status, 2);
    EXPECT_TRUE(contains(refused.err, "--no-sandbox"));
    EXPECT_TRUE(contains(without_landlock({"verify", "cases.json", "--no-sandbox"}).out, "0 of 1 problems passed"));
}

}  // namespace
}  // namespace judge::testing
