#include <fmt/core.h>

#include <algorithm>

#include "tests/common/testing.hpp"

namespace judge::testing {
namespace {

class Verdicts : public JudgeTest {
protected:
    // Judges the actor on one case for each of `inputs`.
    Outcome act(const std::vector<std::string>& inputs, const std::vector<std::string>& flags = {"--json"}) const {
        std::string cases;
        for (const std::string& input : inputs) {
            cases += fmt::format(R"({}{{"input": "{}", "output": "ok\r\n"}})", cases.empty() ? "" : ",", input);
        }
        write("cases.json", R"({"memory_limit_mb": 128, "cases": [)" + cases + "]}");
        std::vector<std::string> args = {"submit", "cases.json", actor(), "--no-explain"};
        args.insert(args.end(), flags.begin(), flags.end());
        return judge(args);
    }
    static std::string actor() { return source_root() / "judge/tests/core/fixtures/actor.cpp"; }
};

TEST_F(Verdicts, OfEachBehaviour) {
    struct Row {
        std::string input, verdict, message;
    };
    const std::vector<Row> rows = {
        {"plain", "AC", ""},
        {"untidy", "AC", ""},
        {"unended", "AC", ""},
        {"chatty", "AC", ""},
        {"drain 0 more words", "AC", ""},
        {"recurse 1000000", "AC", ""},
        {"request 1000", "AC", ""},  // never touched
        {"table 100", "AC", ""},
        {"flood-errors 200", "AC", ""},
        {"wrong", "WA", "token 1: expected ok, found no"},
        {"binary", "WA", R"(\xff\x1b[2J)"},
        {"grow 400", "MLE", "the limit is 128 MB"},
        {"request 100000000", "MLE", "more memory than the machine has"},
        {"table 400", "MLE", ""},
        {"recurse 8000000", "MLE", ""},
        {"flood 200", "OLE", "more than 64 MB"},
        {"exit 3", "RE", "exit code 3"},
        {"exit 139", "RE", "exit code 139"},
        {"raise 11", "RE", "SIGSEGV"},
        {"plain", "AC", ""},
    };
    std::vector<std::string> inputs(rows.size());
    std::ranges::transform(rows, inputs.begin(), &Row::input);
    const Outcome outcome = act(inputs, {"--json", "--all-cases", "--time-limit", "60000"});
    const std::vector<JsonValue> cases = outcome.json().at("cases").items();
    ASSERT_EQ(cases.size(), rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
        EXPECT_EQ(cases[i].at("verdict").text(), rows[i].verdict) << rows[i].input;
        EXPECT_TRUE(contains(cases[i].at("message").text(), rows[i].message)) << cases[i].at("message").text();
    }
    EXPECT_EQ(outcome.status, 1);
    EXPECT_EQ(outcome.json().at("verdict").text(), "WA");
    EXPECT_LT(cases.back().at("memory_kib").integer(0, INT64_MAX), 5 << 10);
}

// The actor spins by its own CPU clock, so neither the machine's speed nor its load matters.
TEST_F(Verdicts, SpinningAndSleepingAreBothTooSlow) {
    const std::vector<JsonValue> cases =
        act({"spin 5000", "sleep 20", "plain"}, {"--json", "--all-cases", "--time-limit", "200"})
            .json()
            .at("cases")
            .items();
    ASSERT_EQ(cases.size(), 3U);
    EXPECT_EQ(cases[0].at("verdict").text(), "TLE");
    EXPECT_PRED2(contains, cases[0].at("message").text(), "ms of CPU time; the limit is 200 ms");
    EXPECT_EQ(cases[1].at("verdict").text(), "TLE");
    EXPECT_PRED2(contains, cases[1].at("message").text(), "ms of wall-clock time, with");
    EXPECT_EQ(cases[2].at("verdict").text(), "AC");
}

TEST_F(Verdicts, TheFirstFailureInFileOrderDecidesForAnyNumberOfJobs) {
    for (const char* jobs : {"1", "4"}) {
        const JsonValue report =
            act({"plain", "spin 5000", "wrong", "sleep 20"}, {"--json", "--jobs", jobs, "--time-limit", "100"}).json();
        EXPECT_EQ(report.at("verdict").text(), "TLE");
        EXPECT_EQ(report.at("cases").items().size(), 2U);
        EXPECT_EQ(report.at("passed").text() + '/' + report.at("total").text(), "1/4");
    }
}

TEST_F(Verdicts, ARunThatEndsJustOverTheLimitIsTooSlow) {
    const JsonValue result = act({"spin 1005"}, {"--json", "--time-limit", "1000"}).json().at("cases").items().at(0);
    EXPECT_TRUE(result.at("message").text().starts_with("took")) << result.at("message").text();
}

TEST_F(Verdicts, TextShowsStderrOnFailureOnlyAndNoRawBytes) {
    EXPECT_FALSE(contains(act({"chatty"}, {}).out, "debug text"));
    EXPECT_TRUE(contains(act({"chatty-wrong"}, {}).out, "debug text"));
    const std::string text = act({"binary"}, {}).out;
    EXPECT_EQ(text.find_first_of(std::string("\0\xff\x1b", 3)), std::string::npos);
    EXPECT_TRUE(contains(text, "input     binary")) << text;
}

TEST_F(Verdicts, ALargeInputMayBeEchoedOrIgnored) {
    const std::string words(2 * kMegabyte, 'x');
    write("big.json", R"({"cases": [{"input": "echo 0 )" + words + R"( ", "output": ")" + words +
                          R"( ok"}, {"input": "plain 0 )" + words + R"(", "output": "ok"}]})");
    EXPECT_EQ(judge({"submit", "big.json", actor(), "--time-limit", "60000"}).status, 0);
}

TEST_F(Verdicts, GroupsScoreOnlyWhenWhole) {
    write("kit/problems/p/problem.json", R"({"groups": [{"name": "a", "points": 30}, {"name": "b", "points": 70}]})");
    write("kit/testdata/p.json", R"({"cases": [{"group": "a", "input": "plain", "output": "ok"},
        {"name": "easy", "group": "b", "input": "plain", "output": "ok"},
        {"group": "b", "input": "wrong", "output": "ok"}]})");
    const auto submit = [&](std::vector<std::string> args) {
        args.insert(args.begin(), {"submit", "--root", "kit", "p", actor(), "--no-explain"});
        return judge(args).out;
    };
    EXPECT_TRUE(
        contains(submit({}), "a solved (1/1), b WA (1/2)\nWA wrong answer on case-3: passed 2 of 3, score 30/100"));
    EXPECT_TRUE(contains(submit({"--case", "easy"}), "AC accepted: passed 1 of 1, score 0/100"));
    EXPECT_TRUE(contains(submit({"--group", "a"}), "others earn no points.\nAC accepted: passed 1 of 1, score 30/100"));
}

TEST_F(Verdicts, ABrokenCheckerIsTheJudgesFault) {
    write("checker.c", "this is not C");
    write("c.json", R"({"checker": {"kind": "testlib", "program": "checker.c"},
        "cases": [{"input": "plain", "output": "ok"}]})");
    const Outcome outcome = judge({"submit", "c.json", actor(), "--json"});
    EXPECT_EQ(outcome.status, 3);
    EXPECT_EQ(outcome.json().at("verdict").text(), "JE");
    fs::remove(dir() / "checker.c");
    EXPECT_TRUE(contains(judge({"submit", "c.json", actor()}).err, "checker.c is missing"));
}

}  // namespace
}  // namespace judge::testing
