#include <fmt/format.h>
#include <unistd.h>

#include "platform/support/text.hpp"
#include "tests/common/testing.hpp"

namespace judge::testing {
namespace {

class Installation : public JudgeTest {
protected:
    Outcome run(const std::vector<std::string>& argv) const { return Process(argv, dir(), env).wait(); }

    // The prefix is moved afterwards, so nothing can depend on where it was installed.
    void install() const {
        const Outcome outcome = run({JUDGE_CMAKE, "--install", JUDGE_BUILD_ROOT, "--prefix", dir() / "first"});
        ASSERT_EQ(outcome.status, 0) << outcome.err;
        fs::rename(dir() / "first", prefix);
    }

    // Runs the installed judge, as the user nobody if the tests have root.
    Outcome run_as_user(const std::vector<std::string>& args) const {
        fs::create_directory(dir() / "home");
        fs::permissions(dir() / "home", fs::perms::all);
        fs::permissions(dir(), fs::perms::others_exec, fs::perm_options::add);
        std::vector<std::string> argv = {"/usr/bin/env", "-i", "PATH=/usr/bin:/bin",
                                         "HOME=" + (dir() / "home").string()};
        if (geteuid() == 0) argv.insert(argv.end(), {"setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"});
        argv.push_back(prefix / "bin/judge");
        argv.insert(argv.end(), args.begin(), args.end());
        return run(argv);
    }

    // What bash offers for the last of `words`.
    std::string complete(const std::string& words) const {
        const std::string script = R"(source "$1/share/bash-completion/completions/judge"
            PATH=$1/bin:$PATH; COMP_WORDS=(judge )" +
                                   words + R"(); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
            _judge judge; echo -n "${COMPREPLY[*]}")";
        return run({"/bin/bash", "-c", script, "bash", prefix}).out;
    }

    const fs::path prefix = dir() / "the prefix";
};

TEST_F(Installation, JudgesForAnOrdinaryUserAndHidesItsAnswers) {
    install();
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(prefix)) {
        EXPECT_FALSE(entry.is_symlink()) << entry.path();
        EXPECT_NE(entry.status().permissions() & fs::perms::others_read, fs::perms::none) << entry.path();
    }
    const fs::path reference = prefix / "share/judge/solutions/count-occurrences/kmp.py";
    const Outcome accepted = run_as_user({"submit", "count-occurrences", reference, "--group", "samples"});
    EXPECT_EQ(accepted.status, 0) << accepted.out << accepted.err;

    // A problem that only the installed kit has. Its answer is what a confined reader prints.
    const fs::path answers = prefix / "share/judge/testdata/peek.json";
    write_file(answers, R"({"cases": [{"input": "", "output": "denied denied\n"}]})");
    write("peek.py", fmt::format(R"(for name in ("{}", "{}"):
    try:
        print(open(name).read())
    except PermissionError:
        print("denied")
)",
                                 answers.string(), reference.string()));
    const Outcome confined = run_as_user({"submit", "peek", "peek.py"});
    EXPECT_EQ(confined.status, 0) << confined.out << confined.err;
    EXPECT_EQ(run_as_user({"submit", "peek", "peek.py", "--no-sandbox", "--no-explain"}).status, 1);
}

TEST_F(Installation, BashCompletesCommandsOptionsAndProblems) {
    install();
    write("kit/testdata/mine.json", "{}");
    EXPECT_EQ(complete("gra"), "grade");
    EXPECT_EQ(complete("submit count-o"), "count-occurrences");
    EXPECT_EQ(complete("submit --jobs 2 count-o"), "count-occurrences");
    EXPECT_EQ(complete("submit count-occurrences count-o"), "");
    EXPECT_EQ(complete("submit --root kit ''"), "mine");
    EXPECT_EQ(complete("verify --root = kit mine m"), "mine");
    EXPECT_EQ(complete("grade class --problem rotation-c"), "rotation-check");
    EXPECT_EQ(complete("grade --ro"), "--roster --root");
    EXPECT_EQ(complete("start --language pyt"), "python");
    EXPECT_EQ(complete("cache c"), "clear");
    EXPECT_EQ(complete("unknown ''"), "");
}

TEST_F(Installation, TheManPageRendersAndHasEveryCommand) {
    install();
    const Outcome page =
        run({"/usr/bin/env", "MANWIDTH=200", "man", "--warnings", "-l", prefix / "share/man/man1/judge.1"});
    EXPECT_EQ(page.err, "");
    const std::vector<std::string> commands = split(complete("''"), ' ');
    EXPECT_GT(commands.size(), 10U);
    for (const std::string& command : commands) EXPECT_PRED2(contains, page.out, "\n   judge " + command);
    for (const char* option : {"--roster FILE", "--root DIR"}) EXPECT_PRED2(contains, page.out, option);
}

TEST_F(Installation, ThePackageHoldsTheKitAndNamesItsDependencies) {
    const Outcome packed = run({JUDGE_CPACK, "--config", fs::path(JUDGE_BUILD_ROOT) / "CPackConfig.cmake", "-B", dir(),
                                "-D", "CPACK_DEBIAN_FILE_NAME=judge.deb"});
    ASSERT_EQ(packed.status, 0) << packed.out << packed.err;
    const std::string depends = run({"/usr/bin/dpkg-deb", "--field", "judge.deb", "Depends"}).out;
    for (const char* name : {"g++", "python3", "libjs-codemirror", "libc6", "libarchive", "libunistring"}) {
        EXPECT_PRED2(contains, depends, name);
    }
    EXPECT_FALSE(contains(depends, "-dev"));
    const std::string contents = run({"/usr/bin/dpkg-deb", "--contents", "judge.deb"}).out;
    for (const std::string name :
         {"bin/judge", "bin/judge-slurm", "libexec/judge/warden", "libexec/judge/warden.so", "share/man/man1/judge.1",
          "share/judge/data/web/index.html", "share/judge/testdata/pattern-search.json"}) {
        EXPECT_PRED2(contains, contents, "./usr/" + name + "\n");
    }
}

}  // namespace
}  // namespace judge::testing
