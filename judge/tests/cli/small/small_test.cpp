// The judge that -DJUDGE_FEATURES=OFF builds.

#include "tests/common/testing.hpp"

namespace judge::testing {
namespace {

using Small = JudgeTest;

TEST_F(Small, JudgesAProblemOfTheKitWithNoFurtherStep) {
    const std::string right = source_root() / "solutions/prefix-function/kmp.cpp";
    EXPECT_EQ(judge({"submit", "prefix-function", right, "--group", "samples"}).status, 0);
    write("a.c", "int main() {}");
    const Outcome wrong = judge({"submit", "prefix-function", "a.c", "--json"});
    EXPECT_EQ(wrong.json().at("verdict").text(), "WA");
    EXPECT_FALSE(wrong.json().find("explanation"));
    EXPECT_EQ(judge({"run", "a.c"}).status, 0);
}

TEST_F(Small, TheCommandOfAFeatureSaysHowToGetIt) {
    for (const char* command : {"history", "stress", "mistakes", "shape", "import", "export", "new", "start", "case",
                                "grade", "merge", "handout", "serve", "listen"}) {
        const Outcome outcome = judge({command});
        EXPECT_EQ(outcome.status, 2) << command;
        EXPECT_TRUE(contains(outcome.err, "without -DJUDGE_FEATURES=OFF")) << outcome.err;
        EXPECT_FALSE(contains(judge({"--help"}).out, std::string("\n  ") + command + ' ')) << command;
    }
    EXPECT_TRUE(contains(judge({"--help"}).out, "\n  doctor "));
}

TEST_F(Small, JudgesAFolderOfCasesButRefusesAPackage) {
    write("test/1.in", "");
    write("test/1.out", "");
    write("a.c", "int main() {}");
    EXPECT_EQ(judge({"submit", "a.c"}).status, 0);
    write("test/problem.yaml", "");
    EXPECT_TRUE(contains(judge({"submit", "a.c"}).err, "reads no packages or archives"));
}

TEST_F(Small, LinksNoLibraryOfAFeature) {
    const Outcome libraries = Process({"ldd", install_prefix() / "bin/judge"}, dir(), env).wait();
    ASSERT_TRUE(contains(libraries.out, "nettle"));
    for (const char* name : {"sqlite", "archive", "yaml", "xml", "httplib", "md4c", "csv", "unistring"}) {
        EXPECT_FALSE(contains(libraries.out, name)) << name;
    }
}

}  // namespace
}  // namespace judge::testing
