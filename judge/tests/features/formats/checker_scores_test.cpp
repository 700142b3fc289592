// The rarer things that a checker can say: a fraction of the points, a percentage, and a request for another pass.

#include <nlohmann/json.hpp>

#include "tests/features/formats/fixture.hpp"

namespace judge::testing {
namespace {

class CheckerScores : public ImportTest {
protected:
    // Judges one case, which is worth 8 and fills a group of 40 points. `fields` are those of the checker, and
    // `script` is its Python source.
    Json report(const std::string& fields, const std::string& script) {
        // The judge believes only a checker that rejects garbage.
        const std::string rejects = contains(fields, "icpc") ? "if '~' in sys.stdin.read(): sys.exit(43)\n"
                                                             : "if '~' in open(sys.argv[2]).read(): sys.exit(1)\n";
        write("check.py", "import sys\n" + rejects + script);
        write("p.json", R"({"checker": {"program": "check.py", )" + fields + R"(},
            "groups": [{"name": "all", "points": 40}],
            "cases": [{"group": "all", "points": 8, "input": "2 3", "output": "5"}]})");
        return Json::parse(judge({"submit", "p.json", write("a.py", kAdds), "--json", "--no-explain"}).out);
    }
    // The report under an ICPC checker that accepts the output, after writing `files` into its feedback folder.
    Json with_feedback(const Files& files) {
        std::string script;
        for (const auto& [name, text] : files) {
            script += "open(sys.argv[3] + '" + name + "', 'w').write(" + Json(text).dump() + ")\n";
        }
        return report(R"("kind": "icpc")", script + "sys.exit(42)\n");
    }
    Json with_points(const std::string& points, bool percent) {
        return report(R"("kind": "testlib", "percent": )" + Json(percent).dump(),
                      "print('points " + points + "', file=sys.stderr)\nsys.exit(7)\n");
    }
    static std::string verdict_and_score(const Json& report) {
        return report["verdict"].get<std::string>() + ' ' + report["score"].dump();
    }
    static std::string message(const Json& report) { return report["cases"][0]["message"]; }
};

TEST_F(CheckerScores, AScoreMultiplierIsAFractionWhateverTheCaseIsWorth) {
    const Json quarter = with_feedback({{"score_multiplier.txt", "0.25\n"}});
    EXPECT_EQ(verdict_and_score(quarter), "WA 10.0");
    EXPECT_EQ(quarter["cases"][0]["share"], 0.25);
    EXPECT_EQ(verdict_and_score(with_feedback({{"score_multiplier.txt", "1"}})), "AC 40.0");
    EXPECT_EQ(verdict_and_score(with_feedback({{"score_multiplier.txt", "0"}})), "WA 0.0");
    EXPECT_EQ(verdict_and_score(with_feedback({{"score.txt", "0.25"}})), "WA 1.25");
}

TEST_F(CheckerScores, AScoreMultiplierOutOfRangeOrBesideAScoreIsAJudgeError) {
    for (const char* text : {"1.5", "-0.5", "half", ""}) {
        const Json made = with_feedback({{"score_multiplier.txt", text}});
        EXPECT_EQ(verdict_and_score(made), "JE 0.0") << text;
        EXPECT_HAS(message(made), "from 0 to 1");
    }
    EXPECT_EQ(verdict_and_score(with_feedback({{"score_multiplier.txt", "0.5"}, {"score.txt", "4"}})), "JE 0.0");
}

TEST_F(CheckerScores, WithPercentEveryScoreIsOutOfAHundred) {
    EXPECT_EQ(verdict_and_score(with_points("8", /*percent=*/false)), "AC 40.0");
    EXPECT_EQ(verdict_and_score(with_points("8", /*percent=*/true)), "WA 3.2");
    EXPECT_EQ(verdict_and_score(with_points("100", /*percent=*/true)), "AC 40.0");
    EXPECT_EQ(verdict_and_score(with_points("101", /*percent=*/true)), "JE 0.0");
}

TEST_F(CheckerScores, AScoreAboveTheCasesPointsIsNotTakenForAPercentage) {
    const auto partial = [&](const std::string& score) {
        return verdict_and_score(report(R"("kind": "testlib")", "print('partially correct (" + score +
                                                                    ")', file=sys.stderr)\nsys.exit(" + score + ")\n"));
    };
    EXPECT_EQ(partial("6"), "WA 30.0");
    EXPECT_EQ(partial("20"), "JE 0.0");
}

TEST_F(CheckerScores, PercentSurvivesAnImport) {
    with_points("50", /*percent=*/true);
    ASSERT_EQ(judge({"import", "p.json", "--id", "copy"}).status, 0);
    const Outcome outcome = judge({"submit", "copy", "a.py", "--json", "--no-explain"});
    EXPECT_EQ(verdict_and_score(Json::parse(outcome.out)), "WA 20.0");
}

TEST_F(CheckerScores, ACheckerThatAsksForAnotherPassIsAJudgeError) {
    EXPECT_EQ(verdict_and_score(with_feedback({})), "AC 40.0");
    const Json made = with_feedback({{"nextpass.in", "4 5\n"}});
    EXPECT_EQ(verdict_and_score(made), "JE 0.0");
    EXPECT_HAS(message(made), "multi-pass");
}

TEST_F(CheckerScores, APackageThatDeclaresSeveralPassesIsRefused) {
    const Files data = {{".timelimit", "1"}, {"data/secret/1.in", "2 3\n"}, {"data/secret/1.ans", "5\n"}};
    tree("current", with(data, {{"problem.yaml", "problem_format_version: 2025-09\ntype: [pass-fail, multi-pass]"}}));
    EXPECT_HAS(refusal("current"), "a multi-pass problem");
    tree("legacy", with(data, {{"problem.yaml", "validation: custom multi-pass"}}));
    EXPECT_HAS(refusal("legacy"), "a multi-pass problem");
    tree("polygon", {{"problem.xml", R"(<problem><judging run-count="2"><testset name="tests">
<time-limit>1000</time-limit><memory-limit>134217728</memory-limit><test-count>1</test-count>
<input-path-pattern>tests/%d</input-path-pattern><answer-path-pattern>tests/%d.a</answer-path-pattern>
<tests><test/></tests></testset></judging></problem>)"},
                     {"tests/1", "2 3\n"},
                     {"tests/1.a", "5\n"}});
    EXPECT_HAS(refusal("polygon"), "a multi-pass problem");
}

}  // namespace
}  // namespace judge::testing
