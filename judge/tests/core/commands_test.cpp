#include "tests/common/testing.hpp"

namespace judge::testing {
namespace {

class Commands : public JudgeTest {
protected:
    Commands() { write("a.c", "int main() {}"); }

    void expect_refusal(const std::vector<std::string>& args, const std::string& words) const {
        const Outcome outcome = judge(args);
        EXPECT_EQ(outcome.status, 2) << words;
        EXPECT_EQ(outcome.out, "");
        EXPECT_TRUE(contains(outcome.err, words)) << outcome.err;
        EXPECT_EQ(outcome.err.find('\n'), outcome.err.size() - 1) << outcome.err;
    }
};

TEST_F(Commands, BadUsageIsRefusedInOneLine) {
    write("a.txt", "");
    expect_refusal({"submit", "patern-search", "a.c"}, "did you mean pattern-search");
    expect_refusal({"submit", "pattern-search", "missing.cpp"}, "missing.cpp: No such file");
    expect_refusal({"submit", "pattern-search", "a.txt"}, "a.txt: unknown extension");
    expect_refusal({"submit", "pattern-search", "a.c", "--language", "cobol"}, "unknown language");
    expect_refusal({"submit", "pattern-search", "a.c", "--time-limit", "0"}, "--time-limit needs a whole number");
    expect_refusal({"submit", "pattern-search", "a.c", "--case", "sample1"}, "did you mean sample-1");
    expect_refusal({"submit", "pattern-search", "a.c", "--group", "none"}, "no group is called");
    expect_refusal({"submit", "search-method", "a.c"}, "takes only cpp, java, python");
    expect_refusal({"submit", "missing.json", "a.c"}, "missing.json");
    expect_refusal({"sumbit"}, "did you mean submit");
    expect_refusal({"list", "--jsn"}, "--jsn");
    expect_refusal({"show", "pattern-search", "--hint", "4"}, "from 1 to 3");
}

TEST_F(Commands, ABadCasesFileIsRefusedWithItsPlaceAndCause) {
    const std::pair<const char*, const char*> rows[] = {
        {"{\n \"cases\": [}", "line 2, column 12"},
        {"{}", "cases"},
        {R"({"cases": []})", "there are no cases"},
        {R"({"cases": [{"input": ""}]})", "cases[0]"},
        {R"({"cases": [{"input": "", "output": "", "ouput": ""}]})", "ouput"},
        {R"({"cases": [{"input": [], "output": ""}]})", "cases[0].input"},
        {R"({"cases": [{"name": "a", "input": "", "output": ""}, {"name": "a", "input": "", "output": ""}]})",
         "duplicate case name"},
        {R"({"cases": [{"name": "../a", "input": "", "output": ""}]})", "cases[0].name"},
        {R"({"cases": [{"input_file": "../a", "output": ""}]})", "leads outside"},
        {R"({"time_limit_ms": 0, "cases": [{"input": "", "output": ""}]})", "time_limit_ms"},
        {R"({"memory_limit_mb": -1, "cases": [{"input": "", "output": ""}]})", "memory_limit_mb"},
        {R"({"format": 2, "cases": [{"input": "", "output": ""}]})", "newer"},
    };
    for (const auto& [text, words] : rows) {
        write("bad.json", text);
        expect_refusal({"submit", "bad.json", "a.c"}, words);
        expect_refusal({"submit", "bad.json", "a.c"}, "bad.json");
    }
    write("good.json", R"({"$schema": "x", "time_limit_ms": "500", "cases": [{"input": "", "output": ""}]})");
    EXPECT_EQ(judge({"submit", "good.json", "a.c", "--json"}).json().at("time_limit_ms").text(), "500");
}

TEST_F(Commands, ListGivesTheTrackInOrderWithPrerequisitesFirst) {
    std::string seen;
    for (const JsonValue& row : judge({"list", "--json"}).json().items()) {
        for (const std::string& id : row.at("prerequisites").texts()) EXPECT_TRUE(contains(seen, ' ' + id + ' ')) << id;
        EXPECT_GT(row.at("time_limit_ms").integer(0, INT32_MAX), 0);
        seen += ' ' + row.at("id").text() + ' ';
    }
    EXPECT_TRUE(seen.starts_with(" prefix-function  pattern-search ")) << seen;
}

TEST_F(Commands, ShowGivesEachPage) {
    EXPECT_TRUE(contains(judge({"show", "count-occurrences"}).out, "```input\naaaa\naa\n```\n"));
    const std::string hint = judge({"show", "count-occurrences", "--hint", "2"}).out;
    EXPECT_TRUE(hint.starts_with("## Hint 2 of 3") && !contains(hint, "Hint 3")) << hint;
    EXPECT_TRUE(contains(judge({"show", "count-occurrences", "--editorial"}).out, "Hint 3"));
    EXPECT_TRUE(contains(judge({"show", "guide"}).out, "ABABCABAB"));
    EXPECT_EQ(judge({"show", "count-occurrences", "--solution", "--language", "python"}).out,
              read_file(source_root() / "solutions/count-occurrences/kmp.py", kMegabyte));
}

TEST_F(Commands, CasesWritesInputsAndAnswers) {
    write("c.json", R"({"cases": [{"name": "one", "input": "a\r\n", "output": "b\n"}]})");
    ASSERT_EQ(judge({"cases", "c.json", "out/new"}).status, 0);
    EXPECT_EQ(read_file(dir() / "out/new/one.in", kMegabyte), "a\n");
    EXPECT_EQ(read_file(dir() / "out/new/one.ans", kMegabyte), "b\n");
}

TEST_F(Commands, NoFileIsReplacedThatWasNotNamed) {
    write("c.json",
          R"({"cases": [{"name": "one", "input": "a\n", "output": "b"}, {"name": "two", "input": "", "output": ""}]})");
    for (int round = 0; round < 2; ++round) EXPECT_EQ(judge({"cases", "c.json", "again"}).status, 0);
    const fs::path mine = write("out/two.ans", "mine\n");
    EXPECT_EQ(judge({"cases", "c.json", "out"}).status, 2);
    EXPECT_EQ(read_file(mine, kMegabyte), "mine\n");
    EXPECT_FALSE(fs::exists(dir() / "out/one.in"));
}

TEST_F(Commands, ListGivesTheLimitsThatSubmitUses) {
    write("kit/problems/a/problem.json", R"({"memory_limit_mb": 64})");
    write("kit/testdata/a.json", R"({"title": "Apples", "time_limit_ms": 700, "memory_limit_mb": 32,
                                     "cases": [{"input": "", "output": ""}]})");
    EXPECT_TRUE(contains(judge({"list", "--root", "kit"}).out, "700 ms   64 MB  Apples"));
}

TEST_F(Commands, ListHasAHeadingAndFitsEightyColumns) {
    const std::string listed = judge({"list"}).out;
    EXPECT_TRUE(listed.starts_with("Problem ")) << listed;
    EXPECT_TRUE(contains(listed, "Longest repeated...")) << listed;
    for (const std::string& line : split(listed, '\n')) EXPECT_LE(line.size(), 80U) << line;
}

TEST_F(Commands, DoctorRunsEachLanguageAndNamesOneThatFails) {
    write_file(settings_path(), R"({"precompiled_headers": false, "languages": {"c": {"run": ["/usr/bin/false"]}}})");
    const Outcome outcome = judge({"doctor"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_TRUE(contains(outcome.out, "cpp         works")) << outcome.out;
    EXPECT_TRUE(contains(outcome.out, "c           FAILS")) << outcome.out;
    EXPECT_TRUE(contains(outcome.out, "runtime error: exit code 1")) << outcome.out;
}

TEST_F(Commands, HelpAndVersion) {
    // The changelog's first section describes the version that the judge reports.
    const std::string changelog = read_file(source_root() / "docs/changelog.md", kMegabyte);
    const std::size_t heading = changelog.find("\n## ") + 4;
    EXPECT_EQ(judge({"--version"}).out,
              "judge " + changelog.substr(heading, changelog.find('\n', heading) + 1 - heading));
    EXPECT_TRUE(contains(judge({"--help"}).out, "verify"));
    EXPECT_TRUE(contains(judge({"submit", "--help"}).out, "--all-cases"));
}

}  // namespace
}  // namespace judge::testing
