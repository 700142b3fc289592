#include <nlohmann/json.hpp>

#include "tests/features/formats/fixture.hpp"

namespace judge::testing {
namespace {

class Scoring : public ImportTest {
protected:
    // Cases 1 to 6, two in each of the groups a, b and c. The answer is the input.
    static std::string cases_with(const std::string& header) {
        std::string text = "{" + header + R"(, "cases": [)";
        for (int i = 1; i <= 6; ++i) {
            const Json test = {{"group", std::string(1, "abc"[(i - 1) / 2])}, {"input", i}, {"output", i}};
            text += test.dump() + (i < 6 ? "," : "]}");
        }
        return text;
    }
    Json report(const std::string& header, const std::string& wrong_on, const Words& flags = {"--all-cases"}) {
        tree(".",
             {{"p.json", cases_with(header)}, {"a.py", "n = int(input())\nprint(n * (n not in [" + wrong_on + "]))"}});
        Words args = {"submit", "p.json", "a.py", "--json", "--no-explain"};
        args.insert(args.end(), flags.begin(), flags.end());
        return Json::parse(judge(args).out);
    }
};

TEST_F(Scoring, AGroupEarnsNothingUntilThoseThatItRequiresPass) {
    const std::string groups = R"("groups": [{"name": "c", "points": 50, "requires": ["b"]},
        {"name": "b", "points": 30, "requires": ["a"]}, {"name": "a", "points": 20}])";
    EXPECT_EQ(report(groups, "3")["score"], 20);
    const Json failed = report(groups, "1");
    EXPECT_EQ(failed["score"], 0);
    EXPECT_EQ(failed["groups"][0]["verdict"], "AC");
    EXPECT_EQ(failed["groups"][0]["unmet"], Json({"b"}));
    EXPECT_EQ(report(groups, "", {"--group", "b"})["score"], 0);
}

TEST_F(Scoring, UnknownNamesAndCyclesAreRefused) {
    const auto refused = [&](const std::string& groups) {
        tree(".", {{"p.json", cases_with(R"("groups": )" + groups)}});
        return refusal("p.json");
    };
    EXPECT_HAS(refused(R"([{"name": "a", "requires": ["z"]}])"),
               R"(p.json: the group "a" requires the unknown group "z")");
    EXPECT_HAS(refused(R"([{"name": "a", "requires": ["a"]}])"), "cycle");
    EXPECT_HAS(refused(R"([{"name": "a", "requires": ["b"]}, {"name": "b", "requires": ["a"]}])"), "cycle");
}

TEST_F(Scoring, EachRuleCountsItsOwnCases) {
    const std::string groups = R"("groups": [{"name": "a", "points": 2, "scoring": "sum"},
        {"name": "b", "points": 20, "scoring": "prefix"}, {"name": "c", "points": 200, "scoring": "max"}])";
    EXPECT_EQ(report(groups, "1, 3, 5")["score"], 201);
    EXPECT_EQ(report(groups, "4, 5, 6", {})["score"], 12);
}

TEST_F(Scoring, TestlibScoresAreSharesAndNeverAccepted) {
    const auto scored = [&](const std::string& words, int code, const std::string& scale = "") {
        tree(".", {{"check.py", "import sys\nif '~' in open(sys.argv[2]).read(): sys.exit(1)\nprint('" + words +
                                    "', file=sys.stderr)\nsys.exit(" + std::to_string(code) + ")"}});
        const Json made = report(R"("checker": {"kind": "testlib", "program": "check.py")" + scale + R"(},
            "groups": [{"name": "a", "points": 40}, {"name": "b"}, {"name": "c"}])",
                                 "", {"--group", "a"});
        return made["verdict"].get<std::string>() + ' ' + made["score"].dump();
    };
    EXPECT_EQ(scored("partially correct (0) none", 0), "WA 0.0");
    EXPECT_EQ(scored("partially correct (3) little", 3), "WA 1.2");
    EXPECT_EQ(scored("partially correct (100)", 1), "WA 0.0");
    const std::string fraction = R"(, "max_score": 1)";
    EXPECT_EQ(scored("points 0.25 a quarter", 7, fraction), "WA 10.0");
    EXPECT_EQ(scored("points 1", 7, fraction), "AC 40.0");
    EXPECT_EQ(scored("points 41", 7, fraction), "JE 0.0");
    EXPECT_EQ(scored("points nan", 7, fraction), "JE 0.0");
    // The same score never means both the best and the worst, so without a scale it means nothing.
    EXPECT_EQ(scored("points 1", 7, R"(, "max_score": 100)"), "WA 0.4");
    for (const char* words : {"points 0.5", "points 1", "points 20"}) EXPECT_EQ(scored(words, 7), "JE 0.0") << words;
    EXPECT_EQ(scored("points 0", 7), "WA 0.0");
}

}  // namespace
}  // namespace judge::testing
