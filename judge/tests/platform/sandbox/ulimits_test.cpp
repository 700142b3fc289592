// The judge in a shell that limits it.

#include "tests/common/testing.hpp"

namespace judge::testing {
namespace {

class Ulimits : public JudgeTest {
protected:
    Ulimits() { write("cases.json", R"({"time_limit_ms": 20000, "cases": [{"input": "", "output": "7"}]})"); }

    Outcome under(const std::string& limit, std::vector<std::string> args) const {
        args.insert(args.begin(),
                    {"/bin/bash", "-c", "ulimit " + limit + R"( && exec "$0" "$@")", install_prefix() / "bin/judge"});
        return Process(args, dir(), env).wait();
    }
    Outcome submit(const std::string& limit, const std::string& body) const {
        write("a.c",
              "#include <stdio.h>\n#include <stdlib.h>\nint down(int n) { volatile char a[1024]; a[0] = 0; "
              "return n ? down(n - 1) + a[0] : 7; }\nint main() { " +
                  body + " }");
        return under(limit, {"submit", "cases.json", "a.c", "--no-explain"});
    }
};

TEST_F(Ulimits, ARightProgramThatMeetsAHardOneGetsNoVerdictAndASoftOneIsLifted) {
    const std::pair<std::string, std::string> programs[] = {
        {"-s 8192", "printf(\"%d\", down(20000));"},
        {"-v 2000000",
         "volatile char* all = malloc(1 << 30); volatile char* more = malloc(1 << 30); "
         "*all = *more = 7; printf(\"%d\", *more);"},
        {"-f 4000", "FILE* file = fopen(\"a\", \"w\"); fprintf(file, \"%5000000d\", 0); fclose(file); puts(\"7\");"},
        {"-f 4000", "printf(\"%5000000d\", 7);"}};
    for (const auto& [limit, body] : programs) {
        EXPECT_EQ(submit("-S " + limit, body).status, 0) << limit;
        const Outcome outcome = submit(limit, body);
        EXPECT_EQ(outcome.status, 3) << limit;
        EXPECT_TRUE(contains(outcome.out + outcome.err, "ulimit " + limit.substr(0, 2))) << outcome.out << outcome.err;
    }
}

TEST_F(Ulimits, ARefusedStackOrThreadIsNotTheProgramsFault) {
    write("a.py", "import resource\nresource.setrlimit(resource.RLIMIT_STACK, (1 << 29, -1))\nprint(7)\n");
    EXPECT_EQ(under("-s 1000000", {"submit", "cases.json", "a.py"}).status, 3);
    write("b.c",
          "#include <pthread.h>\n#include <stdio.h>\nvoid* solve(void* none) { puts(\"7\"); return none; }\n"
          "int main() { pthread_attr_t big; pthread_t thread; pthread_attr_init(&big); "
          "pthread_attr_setstacksize(&big, 1L << 31); "
          "if (!pthread_create(&thread, &big, solve, 0)) pthread_join(thread, 0); }");
    EXPECT_EQ(under("-v 2000000", {"submit", "cases.json", "b.c"}).status, 3);
    EXPECT_EQ(judge({"submit", "cases.json", "b.c"}).status, 0);
}

TEST_F(Ulimits, VerdictsThatNoLimitExplainsStand) {
    const std::string limits = "-s 8192 -v 2000000 -f 100000";
    EXPECT_EQ(submit(limits, "puts(\"7\");").status, 0);
    EXPECT_TRUE(contains(submit(limits, "puts(\"8\");").out, "WA wrong answer"));
    EXPECT_TRUE(contains(submit(limits, "oops").out, "CE compile error"));
}

TEST_F(Ulimits, ACompilerThatMeetsOneIsNoCompileError) {
    const Outcome outcome = submit("-f 10", "puts(\"no program is this small\");");
    EXPECT_EQ(outcome.status, 3);
    EXPECT_TRUE(contains(outcome.err, "ulimit -f 10")) << outcome.out << outcome.err;
}

TEST_F(Ulimits, DoctorNamesThem) {
    env.emplace_back("PATH=/usr/bin");
    std::string rows;
    for (const Language& row : shared_workbench().languages().all()) rows += '"' + row.id + R"(": {"sample": ""},)";
    rows.pop_back();
    write_file(settings_path(), R"({"languages": {)" + rows + "}}");
    const Outcome outcome = under("-s 8192", {"doctor"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_TRUE(contains(outcome.out, "ulimit -s 8192")) << outcome.out;
}

TEST_F(Ulimits, AMissingTemporaryFolderIsNamedWithItsVariable) {
    env.emplace_back("TMPDIR=/no/such/folder");
    const Outcome outcome = judge({"run", write("a.c", "int main() {}")});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_TRUE(contains(outcome.err, "TMPDIR") && contains(outcome.err, "/no/such/folder")) << outcome.err;
}

}  // namespace
}  // namespace judge::testing
