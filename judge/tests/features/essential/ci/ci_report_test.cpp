#include "features/essential/ci/ci_report.hpp"

#include <cstdlib>

#include "tests/common/testing.hpp"

namespace judge::testing {
namespace {

using CiStatus = ci::Result::Status;

TEST(Junit, HasASuiteForEachProblemAndCountsEachStatus) {
    const std::string xml = ci::format_junit("judge test", {{"a", "a/1.c"},
                                                            {"a", "a/2.c", CiStatus::Failed, "WA", "token 1"},
                                                            {"b", "b/1.c", CiStatus::Error, "JE"},
                                                            {"b", "b/2.c", CiStatus::Skipped, "known"}});
    EXPECT_TRUE(contains(xml, R"(<testsuites name="judge test" tests="4" failures="1" errors="1" skipped="1")")) << xml;
    EXPECT_TRUE(contains(xml, R"(<testsuite name="a" tests="2" failures="1" errors="0" skipped="0")"));
    EXPECT_TRUE(contains(xml, R"(<testsuite name="b" tests="2" failures="0" errors="1" skipped="1")"));
    EXPECT_TRUE(contains(xml, R"(<failure message="WA">token 1</failure>)"));
}

TEST(Junit, KeepsMarkupAndStrayBytesAsText) {
    const std::string xml = ci::format_junit("judge test", {{"<s>", "\"&", CiStatus::Failed, "\x01\xff", "]]>\uFFFF"}});
    EXPECT_TRUE(contains(xml, R"(classname="&lt;s&gt;" name="&quot;&amp;")")) << xml;
    EXPECT_TRUE(contains(xml, "<failure message=\"\\x01\\xff\">]]&gt;\uFFFD</failure>")) << xml;
}

// Sets the variables of a GitHub Actions job for the length of a test.
class GithubJob : public ::testing::Test {
protected:
    GithubJob() {
        setenv("GITHUB_ACTIONS", "true", 1);
        setenv("GITHUB_WORKSPACE", workspace.path().c_str(), 1);
        setenv("GITHUB_STEP_SUMMARY", summary.c_str(), 1);
    }
    ~GithubJob() override {
        for (const char* name : {"GITHUB_ACTIONS", "GITHUB_WORKSPACE", "GITHUB_STEP_SUMMARY"}) unsetenv(name);
    }

    TempDir workspace;
    fs::path summary = workspace.path() / "summary.md";
};

TEST_F(GithubJob, AnnotatesEachFailureOnOneLine) {
    const ci::Result failure{"p", "a,b:c", CiStatus::Failed, "100%\n::add-mask::x", "", workspace.path() / "d/a,b.c",
                             7};
    EXPECT_EQ(ci::report_to_github("judge test", "1 failed", {{"p", "right.c"}, failure}),
              "::error file=d/a%2Cb.c,line=7,title=a%2Cb%3Ac::100%25%0A::add-mask::x\n");
}

TEST_F(GithubJob, AddsToTheSummaryAndKeepsMarkdownAsText) {
    write_file(summary, "earlier\n");
    ci::report_to_github("judge test", "1 failed", {{"p", "<img>.c", CiStatus::Failed, "``[x](y)\n# z"}});
    EXPECT_EQ(read_file(summary, kMegabyte),
              "earlier\n### judge test\n\n1 failed\n\n- ` <img>.c `: ``` ``[x](y) # z ```\n\n");
}

TEST_F(GithubJob, KeepsTheSummaryWithinGithubsLimit) {
    const std::string text(5000, '\x01');
    ci::report_to_github("judge test", "", std::vector(1000, ci::Result{"p", text, CiStatus::Failed, text}));
    EXPECT_TRUE(contains(read_file(summary, kMegabyte), "- and 800 more"));
}

TEST_F(GithubJob, EscapesWorkflowCommandsInPrintedText) {
    EXPECT_EQ(ci::without_workflow_commands("std::sort\n \u00a0::error::x\nfound ##[group]\n"),
              "std::sort\n \u00a0\\u003a:error::x\nfound ##\\u005bgroup]\n");
    EXPECT_EQ(JsonValue::parse(ci::without_workflow_commands(R"({"a": "##["})"), "").at("a").text(), "##[");
}

TEST_F(GithubJob, IsSilentElsewhere) {
    unsetenv("GITHUB_ACTIONS");
    EXPECT_EQ(ci::report_to_github("judge test", "", {{"p", "a.c", CiStatus::Failed}}), "");
    EXPECT_FALSE(fs::exists(summary));
    EXPECT_EQ(ci::without_workflow_commands("::error"), "::error");
}

}  // namespace
}  // namespace judge::testing
