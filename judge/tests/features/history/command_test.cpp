#include "tests/common/testing.hpp"

namespace judge::testing {
namespace {

constexpr const char* kRightSource = "print(2 * int(input()))\n";

class HistoryCommand : public JudgeTest {
protected:
    HistoryCommand() {
        env.push_back("XDG_DATA_HOME=" + (dir() / "data").string());
        write("kit/testdata/double.json", R"({"cases": [{"name": "one", "input": "1\n", "output": "2\n"},
                                                        {"name": "two", "input": "2\n", "output": "4\n"}]})");
        write("right.py", kRightSource);
        write("wrong.py", "print(2)\n");
    }

    Outcome in_kit(std::vector<std::string> args) const {
        args.insert(args.end(), {"--root", "kit"});
        return judge(args);
    }
    Outcome submit(const std::string& file, std::vector<std::string> args = {}) const {
        args.insert(args.begin(), {"submit", "double", file, "--no-explain"});
        return in_kit(args);
    }
    std::vector<JsonValue> entries(std::vector<std::string> args = {}) const {
        args.insert(args.begin(), {"history", "--json"});
        return judge(args).json().items();
    }
    bool solved() const { return in_kit({"list", "--json"}).json().items().at(0).at("solved").boolean(); }
    fs::path database() const { return dir() / "data/judge/history.sqlite"; }
};

TEST_F(HistoryCommand, StartsEmpty) {
    EXPECT_EQ(judge({"history"}).out, "No submissions yet.\n");
    EXPECT_TRUE(entries().empty());
}

TEST_F(HistoryCommand, ListsFiltersPrintsAndExports) {
    submit("wrong.py");
    submit("right.py");
    const std::vector<JsonValue> all = entries();
    ASSERT_EQ(all.size(), 2U);
    EXPECT_EQ(all[0].at("verdict").text(), "AC");
    EXPECT_GT(all[0].at("cpu_ms").number(0, 1e6), 0);
    EXPECT_TRUE(all[1].at("failure").text().starts_with("two: "));
    EXPECT_TRUE(contains(judge({"history"}).out, "1/2"));

    EXPECT_EQ(entries({"--verdict", "wa"}).at(0).at("file").text(), "wrong.py");
    EXPECT_EQ(entries({"double", "--language", "python", "--since", "2020-01-01"}).size(), 2U);
    EXPECT_EQ(entries({"--limit", "1"}).size(), 1U);
    EXPECT_EQ(judge({"history", "other"}).out, "No submission matches.\n");
    EXPECT_EQ(judge({"history", "--source", "2"}).out, kRightSource);

    ASSERT_EQ(judge({"history", "--export", "out"}).status, 0);
    EXPECT_EQ(JsonValue::load(dir() / "out/history.json").items().at(0).at("source_file").text(), "0002-double-AC.py");
    EXPECT_EQ(read_file(dir() / "out/0002-double-AC.py", kMegabyte), kRightSource);
    EXPECT_EQ(judge({"history", "--export", "out"}).status, 2);
}

TEST_F(HistoryCommand, NamesABadOption) {
    for (const auto& [option, value] : {std::pair{"--verdict", "OK"}, {"--since", "2025-02-30"}, {"--source", "7"}}) {
        const Outcome outcome = judge({"history", option, value});
        EXPECT_EQ(outcome.status, 2);
        EXPECT_TRUE(contains(outcome.err, value)) << outcome.err;
    }
}

TEST_F(HistoryCommand, ListMarksOnlyWhatPassedEveryCaseUnderItsOwnLimits) {
    EXPECT_EQ(submit("wrong.py", {"--case", "one"}).status, 0);
    EXPECT_EQ(submit("right.py", {"--time-limit", "9000"}).status, 0);
    EXPECT_EQ(submit("wrong.py", {"--tolerance", "5"}).status, 0);
    write("few.json", R"({"cases": [{"input": "1\n", "output": "2\n"}]})");
    EXPECT_EQ(submit("wrong.py", {"--cases", "few.json"}).status, 0);
    EXPECT_FALSE(solved());
    EXPECT_TRUE(contains(in_kit({"list"}).out, "tried"));
    submit("right.py");
    EXPECT_TRUE(solved());
    EXPECT_TRUE(contains(in_kit({"list"}).out, "1 of 1 solved"));
}

TEST_F(HistoryCommand, JudgingGoesOnBesideADamagedFile) {
    const std::string damaged(4096, 'x');
    write_file(database(), damaged);
    for (const Outcome& outcome : {submit("right.py"), in_kit({"list"})}) {
        EXPECT_EQ(outcome.status, 0);
        EXPECT_TRUE(contains(outcome.err, "warning") && contains(outcome.err, "damaged")) << outcome.err;
    }
    EXPECT_EQ(judge({"history"}).status, 2);
    EXPECT_EQ(read_file(database(), kMegabyte), damaged);
}

TEST_F(HistoryCommand, VerifyGradeAndNoHistoryRecordNothing) {
    write("class/student/double.py", kRightSource);
    write("kit/solutions/double/right.py", kRightSource);
    write("kit/problems/double/problem.json", R"({"references": [{"file": "right.py"}]})");
    EXPECT_TRUE(contains(in_kit({"grade", "class"}).out, "AC"));
    EXPECT_TRUE(contains(in_kit({"verify", "--json"}).out, "right.py"));
    EXPECT_EQ(submit("right.py", {"--no-history"}).status, 0);
    EXPECT_FALSE(fs::exists(database()));
}

}  // namespace
}  // namespace judge::testing
