#include "features/essential/verify/easy_passes.hpp"

#include <fmt/format.h>

#include "tests/common/testing.hpp"

namespace judge::testing {
namespace {

// Each case's input says how many milliseconds of its own CPU time the program spins for, and what it then prints.
constexpr const char* kSpinner = R"(#include <stdio.h>
#include <time.h>
int main(void) {
    int ms = 0, answer = 0;
    if (scanf("%d %d", &ms, &answer) != 2) return 1;
    while (clock() < ms * (CLOCKS_PER_SEC / 1000)) {}
    printf("%d\n", answer);
}
)";

class EasyPasses : public ::testing::Test {
protected:
    EasyPasses() {
        problem.id = "spin";
        problem.limits.time_ms = 1000;
        add("quick", "0 1");
        add("slowest", "150 1");
        add("also-quick", "0 1");
    }

    void add(const std::string& name, const std::string& input) {
        Case& test = problem.cases.emplace_back();
        test.name = name;
        test.input.text = input;
        test.answer.text = "1";
    }

    // Grades the solution, and returns the verdict and the cases that were really run.
    std::string run(bool remember = true) {
        Jury jury(workbench, problem);
        const Report report = remember ? verify::grade_with_easy_passes(jury, solution, {}) : grade(jury, solution);
        std::string text = fmt::format("{} {}:", verdict_code(report.verdict), report.passed);
        for (const CaseResult& result : report.cases) text += result.run.wall_ms > 0 ? ' ' + result.name : "";
        return text;
    }

    TempDir cache;
    Workbench workbench{{}, Cache(cache.path(), 100 * kMegabyte)};
    Problem problem;
    Submission solution{.name = "a.c", .language = "c", .text = kSpinner};
    const std::string all = "AC 3: quick slowest also-quick";
};

TEST_F(EasyPasses, AreNotRunAgainButTheSlowestIs) {
    EXPECT_EQ(run(), all);
    EXPECT_EQ(run(), "AC 3: slowest");
    EXPECT_EQ(run(/*remember=*/false), all);
}

TEST_F(EasyPasses, AFailureAndARunNearTheLimitAreAlwaysRun) {
    add("near", "260 1");
    add("nearer", "400 1");
    add("wrong", "0 2");
    run();
    EXPECT_EQ(run(), "WA 5: near nearer wrong");
}

TEST_F(EasyPasses, AreForgottenWhenAnythingThatAVerdictDependsOnChanges) {
    EXPECT_EQ(run(), all);
    solution.text += "int unused;\n";
    EXPECT_EQ(run(), all);
    problem.limits.time_ms = 2000;
    EXPECT_EQ(run(), all);
    problem.limits.memory_mb = 100;
    EXPECT_EQ(run(), all);
    problem.cases[0].answer.text = "2";
    EXPECT_EQ(run(), "WA 0: quick");
    problem.cases[0].answer.text = "1";
    EXPECT_EQ(run(), "AC 3: slowest");
    problem.comparison.kind = Comparison::Kind::Exact;
    EXPECT_EQ(run(), all);
}

}  // namespace
}  // namespace judge::testing
