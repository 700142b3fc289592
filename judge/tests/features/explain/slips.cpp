#include "features/explain/clues/clues.hpp"
#include "features/explain/output/sentences.hpp"
#include "tests/features/explain/explaining.hpp"

namespace judge::testing {
namespace {

std::string slip_in(std::vector<explain::WrongOutput> failures, bool passes_some = false) {
    const auto slip = explain::find_form_slip({.failures = std::move(failures),
                                               .passes_some = passes_some,
                                               .literals = {"Enter two numbers:", "NO"},
                                               .may_have_other_answers = true});
    return slip ? explain::slip_name(*slip) : "";
}

TEST(FormSlips, AreNamed) {
    EXPECT_EQ(slip_in({{"2 1\n", "1 2\n"}}), "order");
}

TEST(FormSlips, AreNotSeenInWrongAnswers) {
    const explain::WrongOutput wrong[] = {{"1 23", "12 3"}, {"0", "0.333"},          {"2.5", "3"},    {"0.34", "0.333"},
                                          {"-5", "5"},      {"1 5", "1.5"},          {"", "5"},       {"NO\nYES", "NO"},
                                          {"(()", "(())"},  {"2\n3\n4\n", "2\n3\n"}, {"1 5", "1 2 5"}};
    for (const explain::WrongOutput& output : wrong) EXPECT_EQ(slip_in({output}), "") << output.found;
    EXPECT_EQ(slip_in({{"Yes\n", "YES\n"}, {"Yes\n", "NO\n"}}), "");
    EXPECT_EQ(slip_in({{"NO\nYES\n", "YES\n"}}, /*passes_some=*/true), "");
}

class FirstSlips : public Explaining {
protected:
    FirstSlips() {
        write("sums.json", R"({"cases": [{"input": "2 3", "output": "5"}, {"input": "10 -4", "output": "6"}]})");
    }

    Outcome submit(const std::string& file, const std::string& source, const Words& more = {}) const {
        write(file, source);
        Words words = {"submit", "sums.json", file, "--explain-seconds=60"};
        words.insert(words.end(), more.begin(), more.end());
        return judge(words);
    }
};

TEST_F(FirstSlips, APromptIsNamedOnlyIfNothingElseIsWrong) {
    const std::string source = "print(sum(map(int, input('Two numbers? ').split())))\n";
    EXPECT_EQ(field(explanation_of(submit("a.py", source, {"--json"}), "WA"), "slip"), "prompt");
    const std::string also_wrong = changed("map(int,", "map(lambda word: abs(int(word)),", source);
    EXPECT_FALSE(explanation_of(submit("a.py", also_wrong, {"--json"}), "WA").find("slip"));
}

TEST_F(FirstSlips, AFileWithoutAnEntryPointIsToldWhatTheProblemWants) {
    for (const auto& [file, source] : {std::pair("a.py", "class Solution:\n    def add(self):\n        print(5)\n"),
                                       std::pair("a.c", "int add(int a, int b) { return a + b; }\n")}) {
        const std::string text = submit(file, source).out;
        EXPECT_PRED2(contains, text, "wants a whole program");
        EXPECT_PRED2(contains, text, "judge start");
        EXPECT_FALSE(contains(text, "crt1"));
    }
    write("script.py", "print(1)\n");
    EXPECT_PRED2(contains, judge({"submit", "search-method", "script.py", "--explain-seconds=60"}).out,
                 "wants a class named Solution");
}

TEST_F(FirstSlips, FilesInPlaceOfTheStreamsAreNamed) {
    const auto adding = [](const std::string& setup) {
        return "#include <stdio.h>\nint main(void) { int a = 0, b = 0; " + setup +
               R"( scanf("%d%d", &a, &b); printf("%d\n", a + b); })";
    };
    const std::string reads = R"(freopen("sum.in", "r", stdin);)";
    const std::string writes = R"(freopen("sum.out", "w", stdout);)";
    const std::string both = submit("a.c", adding(reads + writes)).out;
    EXPECT_PRED2(contains, both, "its source names a data file");
    EXPECT_FALSE(contains(submit("a.c", adding(R"(fopen("log.txt", "w"); getchar();)")).out, "redirection"));

    EXPECT_PRED2(contains, submit("a.c", adding(""), {"--input-file=sum.in"}).out, "does not name that file");
    EXPECT_FALSE(contains(submit("a.c", adding(reads + "getchar();"), {"--input-file=sum.in"}).out, "that file"));
    EXPECT_PRED2(contains, submit("a.c", adding(""), {"--output-file=sum.out"}).out, "did not write it");
}

TEST_F(FirstSlips, ARightOutputWithABadExitCodeIsToldSo) {
    EXPECT_PRED2(contains, submit("a.py", "print(5)\nraise SystemExit(3)\n").out, "only the exit code fails");
}

TEST_F(FirstSlips, OnlyTheFirstCompilerErrorIsShownUnlessAllAreAskedFor) {
    const std::string source = "int main(void) {\n    one;\n    two;\n    three;\n    four;\n    five;\n}\n";
    const std::string brief = submit("a.c", source).out;
    EXPECT_PRED2(contains, brief, "a.c:2:5: error");
    EXPECT_FALSE(contains(brief, "five"));
    EXPECT_PRED2(contains, submit("a.c", source, {"--verbose"}).out, "five");
    EXPECT_PRED2(contains, submit("a.c", source, {"--json"}).out, "five");
}

TEST_F(FirstSlips, CharactersThatLookAlikeAreEscaped) {
    const std::pair<const char*, const char*> outputs[] = {
        {R"(a\u00a0b)", R"(\u00a0)"}, {R"(e\u0301)", R"(\u0301)"}, {R"(c\u0430t)", R"(\u0430)"}};
    for (const auto& [answer, escape] : outputs) {
        write("sums.json", std::string(R"({"cases": [{"input": "", "output": ")") + answer + "\"}]}");
        const Outcome outcome = submit("a.py", "print('cat')\n", {"--json"});
        EXPECT_PRED2(contains, outcome.json().at("cases").items().at(0).at("message").text(), escape);
    }
}

TEST_F(FirstSlips, AShortSampleIsShownAsItIs) {
    write("sums.json", R"({"cases": [{"group": "samples", "input": "25 37\n", "output": "62"}]})");
    write("brute.py", "print(sum(map(int, input().split())))\n");
    const JsonValue found = explanation_of(submit("a.py", "print(-7)\n", {"--json"}), "WA");
    EXPECT_EQ(field(found, "input"), "25 37\n");
}

}  // namespace
}  // namespace judge::testing
