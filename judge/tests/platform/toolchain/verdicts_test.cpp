// Each verdict in each language. One program for each language, fixtures/moody.*, misbehaves as its input tells it to.

#include <fmt/format.h>

#include "core/grader/grader.hpp"
#include "tests/platform/toolchain/extra_languages.hpp"

namespace judge::testing {
namespace {

constexpr Limits kAmple{.time_ms = 20'000, .memory_mb = 256};
constexpr Limits kSmallMemory{.time_ms = 20'000, .memory_mb = 64};

class EachLanguage : public ::testing::TestWithParam<std::string> {
protected:
    EachLanguage() : language(shared_workbench().languages().by_id(GetParam())) {}

    void SetUp() override { NEEDS_LANGUAGE_UNLESS_EXTRA(GetParam()); }

    // Judges the fixture on "MODE NUMBER", to which the right answer is twice the number.
    CaseResult run(const std::string& mode, std::int64_t number = 21, const Limits& limits = kAmple) const {
        return run_case({.input = {fmt::format("{} {}\n", mode, number)}, .answer = {std::to_string(2 * number)}},
                        limits);
    }

    CaseResult run_case(Case test, const Limits& limits = kAmple) const {
        const fs::path file =
            source_root() / "judge/tests/platform/toolchain/fixtures" / ("moody" + language.extensions.front());
        test.name = "only";
        Problem problem{{.id = "moody"}, {.limits = limits, .time_factors = {{language.id, 1}}}};
        problem.cases = {test};
        Jury jury(shared_workbench(), problem);
        const Report report =
            grade(jury, read_submission(file, shared_workbench().languages(), language.id), {.keep_errors = true});
        if (report.cases.empty()) throw JudgeError("the fixture did not compile: " + report.compile_log);
        return report.cases.front();
    }

    const Language& language;
};

::testing::AssertionResult got(Verdict verdict, const CaseResult& result) {
    if (result.verdict == verdict) return ::testing::AssertionSuccess();
    return ::testing::AssertionFailure() << fmt::format(
               "{} after {:.0f} ms and {} KiB: {}\n{}", verdict_code(result.verdict), result.run.cpu_ms,
               result.run.memory_kib, result.message, result.errors.substr(0, 1000));
}

TEST_P(EachLanguage, RightAnswerIsAcceptedAndTheRuntimeIsSilent) {
    const CaseResult result = run("right");
    EXPECT_TRUE(got(Verdict::AC, result));
    EXPECT_EQ(result.errors, "");
}

TEST_P(EachLanguage, DebugTextOnStderrIsAccepted) {
    const CaseResult result = run("chatter");
    EXPECT_TRUE(got(Verdict::AC, result));
    EXPECT_EQ(result.errors, "thinking aloud\n");
}

TEST_P(EachLanguage, WrongAnswer) {
    EXPECT_TRUE(got(Verdict::WA, run("wrong")));
}

TEST_P(EachLanguage, EndlessLoopExceedsTheTimeLimit) {
    const CaseResult result = run("spin", 21, {.time_ms = 300});
    EXPECT_TRUE(got(Verdict::TLE, result));
    EXPECT_GT(result.run.cpu_ms, 300);
}

TEST_P(EachLanguage, SleepingExceedsTheTimeLimit) {
    EXPECT_TRUE(got(Verdict::TLE, run("sleep", 21, {.time_ms = 300})));
}

TEST_P(EachLanguage, FloodExceedsTheOutputLimit) {
    EXPECT_TRUE(got(Verdict::OLE, run("flood", 21, {.time_ms = kAmple.time_ms, .output_mb = 1})));
}

TEST_P(EachLanguage, StartsAndHoldsMostOfASmallMemoryLimit) {
    EXPECT_TRUE(got(Verdict::AC, run("grow", 48, kSmallMemory)));
}

TEST_P(EachLanguage, GrowingSlowlyExceedsTheMemoryLimit) {
    EXPECT_TRUE(got(Verdict::MLE, run("grow", 400, kSmallMemory)));
}

TEST_P(EachLanguage, OneHugeRequestExceedsTheMemoryLimit) {
    if (language.id == "javascript") {
        NEEDS_LANGUAGE("javascript", {14, 0});  // to Node 12, an array of 2 GB has an invalid length
    }
    EXPECT_TRUE(got(Verdict::MLE, run("grab", 1LL << 45, kSmallMemory)));
}

TEST_P(EachLanguage, RunawayRecursionExceedsTheMemoryLimit) {
    EXPECT_TRUE(got(Verdict::MLE, run("recurse", 30'000'000, kSmallMemory)));
}

TEST_P(EachLanguage, RecursionAMillionDeepIsAccepted) {
    if (language.id == "python") {
        NEEDS_LANGUAGE("python", {3, 11});  // before it, a call also takes a frame of the C stack
    }
    const std::int64_t memory_mb = language.id == "pypy" ? 1536 : 256;  // a frame of PyPy takes 1 KB
    EXPECT_TRUE(got(Verdict::AC, run("recurse", 1'000'000, {.time_ms = kAmple.time_ms, .memory_mb = memory_mb})));
}

TEST_P(EachLanguage, UncaughtFailureIsARuntimeErrorWithItsTrace) {
    const CaseResult result = run("crash");
    EXPECT_TRUE(got(Verdict::RE, result));
    if (language.c_family) {
        EXPECT_TRUE(contains(result.message, "SIGABRT")) << result.message;
    } else {
        EXPECT_TRUE(contains(result.errors, "moody" + language.extensions.front())) << result.errors;
    }
    EXPECT_EQ(contains(result.errors, "planned failure"), language.id != "c") << result.errors;
}

TEST_P(EachLanguage, ExitCodeAfterTheRightAnswerIsARuntimeError) {
    const CaseResult result = run("exit");
    EXPECT_TRUE(got(Verdict::RE, result));
    EXPECT_TRUE(contains(result.message, "code 3")) << result.message;
}

TEST_P(EachLanguage, SyntaxErrorIsACompileErrorThatNamesTheFile) {
    Problem problem{{.id = "broken"}};
    problem.cases = {{.name = "only"}};
    Jury jury(shared_workbench(), problem);
    const std::string name = "my attempt" + language.extensions.front();
    const std::string heading = language.id == "go" ? "package main\n" : "\n";
    const Report report =
        grade(jury, {.name = name, .language = language.id, .text = heading + "these ) are ( not { code\n"});
    EXPECT_EQ(report.verdict, Verdict::CE);
    EXPECT_TRUE(contains(report.compile_log, name)) << report.compile_log;
}

TEST_P(EachLanguage, ThreadsWork) {
    EXPECT_TRUE(got(Verdict::AC, run("thread")));
}

TEST_P(EachLanguage, AScratchFileWorks) {
    EXPECT_TRUE(got(Verdict::AC, run("scratch")));
}

TEST_P(EachLanguage, DevUrandomWorks) {
    EXPECT_TRUE(got(Verdict::AC, run("urandom")));
}

TEST_P(EachLanguage, DevStdinWorksForInlineAndStoredInput) {
    const TempDir folder;
    const std::string input = "devstdin 0\n77\n";
    write_file(folder.path() / "1.in", input);
    EXPECT_TRUE(got(Verdict::AC, run_case({.input = {input}, .answer = {"77"}})));
    EXPECT_TRUE(got(Verdict::AC, run_case({.input = {.file = folder.path() / "1.in"}, .answer = {"77"}})));
}

TEST_P(EachLanguage, ReadingToTheEndGetsEndOfFile) {
    EXPECT_TRUE(got(Verdict::AC,
                    run_case({.input = {"drain 0\n" + std::string(1'999'999, 'x') + "\n"}, .answer = {"2000000"}})));
}

INSTANTIATE_TEST_SUITE_P(All, EachLanguage,
                         ::testing::Values("cpp", "c", "python", "pypy", "java", "rust", "go", "javascript", "kotlin",
                                           "csharp"),
                         [](const auto& row) { return row.param; });

}  // namespace
}  // namespace judge::testing
