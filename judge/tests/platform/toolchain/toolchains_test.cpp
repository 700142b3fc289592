// Toolchains beneath a home folder. A copy of `cat` stands for the interpreter: it prints the file that its row names.

#include <fmt/format.h>

#include "platform/toolchain/precompiled.hpp"
#include "tests/common/testing.hpp"

namespace judge::testing {
namespace {

class HomeToolchain : public JudgeTest {
protected:
    HomeToolchain() {
        write("cases.json", R"({"cases": [{"input": "", "output": "from the library\n"}]})");
        write("a.toy", "");
        write("home/.toy/versions/1/lib/words", "from the library\n");
        write("home/.toy/versions/1/share/words", "from the library\n");
        fs::create_directory(prefix / "bin");
        fs::copy_file("/bin/cat", prefix / "bin/cat");
    }

    std::string verdict(const fs::path& on_path, const std::string& file, const std::string& readable = "") {
        write_file(settings_path(), fmt::format(R"({{"languages": {{"toy": {{"extensions": [".toy"], "tool": ["cat"],
            "locate": ["--where"], "run": ["{{tool}}", "{{prefix}}/{}"], "readable": [{}]}}}}}})",
                                                file, readable));
        env.insert(env.end(), {"HOME=" + (dir() / "home").string(), "PATH=" + on_path.string() + ":/usr/bin"});
        const Outcome outcome = judge({"submit", "cases.json", "a.toy", "--json", "--no-explain"});
        return outcome.status < 2 ? outcome.json().at("verdict").text() : outcome.err;
    }

    const fs::path prefix = dir() / "home/.toy/versions/1";
};

TEST_F(HomeToolchain, OnThePathAsWithNvmOrConda) {
    EXPECT_EQ(verdict(prefix / "bin", "lib/words"), "AC");
}

TEST_F(HomeToolchain, BehindAShimAsWithPyenvOrRustup) {
    const fs::path shim =
        write("home/.toy/shims/cat", "#!/bin/sh\n[ \"$1\" = --where ] && echo \"$HOME/.toy/versions/1\"\n");
    fs::permissions(shim, fs::perms::owner_all);
    EXPECT_EQ(verdict(shim.parent_path(), "lib/words"), "AC");
}

TEST_F(HomeToolchain, OtherFoldersAreHiddenUnlessTheRowNamesThem) {
    EXPECT_EQ(verdict(prefix / "bin", "share/words"), "RE");
    EXPECT_EQ(verdict(prefix / "bin", "share/words", R"("~/.toy/versions/*/share")"), "AC");
}

using WarmUp = JudgeTest;

TEST_F(WarmUp, RunsOnceAndNoBuildChangesWhatItLeft) {
    env.push_back("XDG_CACHE_HOME=" + (dir() / "cache").string());
    write_file(settings_path(), R"({"languages": {"toy": {"extensions": [".toy"], "tool": ["cat"], "sample": "warm ",
        "warm_up": ["/bin/sh", "-c", "cat sample.toy > .cache/note; echo $$ >> .cache/note"],
        "compile": ["/bin/sh", "-c", "cat {source} >> .cache/note; cat .cache/note > words"],
        "run": ["{tool}", "{dir}/words"]}}})");
    write("a.toy", "first");
    write("b.toy", "second");
    const std::string first = judge({"run", "a.toy"}).out;
    ASSERT_TRUE(first.starts_with("warm ") && first.ends_with("first")) << first;
    EXPECT_EQ(judge({"run", "b.toy"}).out, first.substr(0, first.size() - 5) + "second");
}

}  // namespace
}  // namespace judge::testing
