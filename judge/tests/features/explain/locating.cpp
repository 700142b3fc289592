#include <fmt/core.h>

#include <algorithm>

#include "features/explain/locate/batch.hpp"
#include "features/explain/output/sentences.hpp"
#include "tests/features/explain/explaining.hpp"

namespace judge::testing {
namespace {

// Whether one of the edits of `source` turns it into `repaired`.
bool can_repair(const std::string& language_id, const std::string& source, const std::string& repaired,
                const std::vector<explain::WrongOutput>& outputs = {}) {
    const Languages languages = Languages::shipped();
    const Language& language = languages.by_id(language_id);
    const explain::Outline code(source, language);
    return std::ranges::any_of(explain::possible_edits(code, language, outputs),
                               [&](const explain::Edit& edit) { return edit.apply_to(source) == repaired; });
}

std::string in_main(const std::string& statements) {
    return "int main() {\n    int n, m, a[9];\n    " + statements + "\n    return n % 7;\n}\n";
}

TEST(Edits, UndoTheSlipsThatPeopleMake) {
    const std::pair<const char*, const char*> slips[] = {
        {"if (n < m) n++;", "if (n <= m) n++;"},
        {"if (n = m) n++;", "if (n == m) n++;"},
        {"if (n || m) n++;", "if (n && m) n++;"},
        {"if (n > 0) n /= 2;", "while (n > 0) n /= 2;"},
        {"m = a[n];", "m = a[n - 1];"},
        {"m = a[n + 1];", "m = a[n];"},
        {"m = n * 9;", "m = n * 10;"},
        {"m = a[m];", "m = a[n];"},
        {"m = min(m, n);", "m = max(m, n);"},
        {"int sum;", "int sum = 0;"},
        {"int sum = 0;", "long sum = 0;"},
        {"m = n * n;", "m = 1LL * n * n;"},
        {"m = m * n;", "m = (m * n) % 7;"},
        {"m = f(n, m);", "m = f(m, n);"},
        {"while (n--);", "while (n--)"},
        {"m += n;", "m += a[n];"},
        {"m = n - m;", "m = abs(n - m);"},
        {"m = n / 2;", "m = (n - 1) / 2;"},
        {"if (n) m++; if (m) n++;", "if (n) m++; else if (m) n++;"},
        {R"(printf("here");)", ";"},
        {R"(scanf("%d %d", n, m);)", R"(scanf("%d %d", &n, &m);)"},
    };
    for (const auto& [wrong, right] : slips) EXPECT_TRUE(can_repair("c", in_main(wrong), in_main(right))) << wrong;
    EXPECT_TRUE(can_repair("python", "n = 5\nprint(n / 2)\n", "n = 5\nprint(n // 2)\n"));
    EXPECT_TRUE(can_repair("python", "n = 5 % 7\nprint(n - 9)\n", "n = 5 % 7\nprint((n - 9) % 7)\n"));
    EXPECT_TRUE(can_repair("python", "n = 5\nm = n - 9\n", "n = 5\nm = max(0, n - 9)\n"));
    EXPECT_TRUE(can_repair("python", "n = 5\nif n:\n    print(n)\n", "n = 5\nif n:\n    pass\n"));
}

TEST(Edits, LeaveCommentsIncludesAndTypeArgumentsAlone) {
    EXPECT_FALSE(can_repair("cpp", "// a < b\n", "// a <= b\n"));
    EXPECT_FALSE(can_repair("cpp", "#include <set>\n", "#include <=set>\n"));
    EXPECT_FALSE(can_repair("cpp", in_main("set<int> seen;"), in_main("set<=int> seen;")));
}

TEST(Edits, LeaveNoElseWithoutItsIf) {
    EXPECT_FALSE(can_repair("c", in_main("n++; if (m) n++;"), in_main("n++; else if (m) n++;")));
    EXPECT_FALSE(can_repair("c", in_main("if (m) { n++; } else n--;"), in_main("while (m) { n++; } else n--;")));
}

// A compiler that has lost its place after a syntax error complains of every later copy of the function.
TEST(EditBatches, ASyntaxErrorCostsOnlyItsOwnEdit) {
    const Languages languages = Languages::shipped();
    const Submission source{.name = "a.c", .language = "c", .text = in_main("n = 1;")};
    const explain::Outline code(source.text, languages.by_id("c"));
    const std::size_t at = source.text.find("n = 1");
    const auto compile = [](const Submission& batch) -> std::optional<Build> {
        Build built;
        int number = 0;
        for (const std::string& line : split(batch.text, '\n')) {
            ++number;
            if (!built.log.empty() || contains(line, "BROKEN"))
                built.log += fmt::format("a.c:{}:1: error: expected '}}' before 'else'\n", number);
        }
        if (built.log.empty()) built.program.emplace();
        return built;
    };
    std::vector<std::string> used;
    explain::BatchBuilder(source, code, languages.by_id("c"))
        .build({{at, at + 1, "m"}, {at, at + 1, "BROKEN"}, {at, at + 1, "a[0]"}, {at, at + 1, "a[1]"}}, compile,
               [&](const explain::Edit& edit, const Program& /*program*/) { used.push_back(edit.text); });
    EXPECT_EQ(join(used, " "), "m a[0] a[1]");
}

TEST(LineSearchText, OnlyACompleteSearchSaysThatNoChangeWorks) {
    using Outcome = explain::Location::Outcome;
    const auto text = [](Outcome outcome, std::size_t tried) {
        return explain::format_location({.outcome = outcome, .tried = tried, .seconds = 20}, "a.c", {});
    };
    EXPECT_PRED2(contains, text(Outcome::NoneWorks, 85), "none of them");
    EXPECT_PRED2(contains, text(Outcome::OutOfTime, 0), "The time ran out before any change was tried.");
    EXPECT_PRED2(contains, text(Outcome::OutOfTime, 85), "--explain-seconds 80");
    for (const Outcome outcome : {Outcome::OutOfTime, Outcome::Interrupted, Outcome::NotRepeatable})
        EXPECT_FALSE(contains(text(outcome, 85), "none"));
}

TEST(Edits, TakeTheSpellingFromTheExpectedOutputButNeverANumber) {
    const auto respells = [](const std::string& from, const std::string& to, const explain::WrongOutput& output) {
        const auto printing = [](const std::string& text) { return in_main("printf(\"" + text + "\", n);"); };
        return can_repair("c", printing(from), printing(to), {output});
    };
    EXPECT_TRUE(respells("Its even", "It is even.", {"Its even", "It is even.\n"}));
    EXPECT_TRUE(respells("%d\\n", "Sum: %d\\n", {"5\n", "Sum: 5\n"}));
    EXPECT_TRUE(respells("%f", "%.2f", {"0.500000", "0.50\n"}));
    EXPECT_FALSE(respells("none", "42", {"none", "42\n"}));
}

TEST(Edits, AreMadeForBrokenSourceWithoutLeavingIt) {
    const Languages languages = Languages::shipped();
    const std::string source = in_main(R"(if (scanf("%d", n) < a[m]) for (;;) n = -m.x; else puts("a\n");)");
    for (const char* id : {"c", "python", "java"}) {
        for (std::size_t size = 0; size <= source.size(); ++size) {
            for (const std::string& part : {source.substr(0, size), source.substr(size)}) {
                const explain::Outline code(part, languages.by_id(id));
                for (const explain::Edit& edit : explain::possible_edits(code, languages.by_id(id), {{"a", "b"}}))
                    ASSERT_TRUE(edit.begin <= edit.end && edit.end <= part.size()) << part;
            }
        }
    }
}

// The problem is to add up the numbers from 1 to n.
class Locating : public Explaining {
protected:
    static constexpr const char* kInC = R"(#include <stdio.h>
int main(void) {
    int n, sum = 0;
    scanf("%d", &n);
    while (n > 1) sum += n--;
    printf("%d\n", sum);
}
)";

    void write_cases(std::initializer_list<int> inputs) const {
        std::vector<std::string> cases;
        for (const int n : inputs)
            cases.push_back(fmt::format(R"({{"input": "{}", "output": "{}"}})", n, n * (n + 1) / 2));
        write("cases.json", "{\"cases\": [" + join(cases, ",") + "]}");
    }

    // The budget is ample, so the search ends when it has tried every edit.
    Outcome locate(const std::string& file, const std::string& source, const Words& flags) const {
        write(file, source);
        Words words = {"submit", "cases.json", file, "--explain-seconds=3600"};
        words.insert(words.end(), flags.begin(), flags.end());
        return judge(words);
    }

    JsonValue located(const std::string& file, const std::string& source, Words flags = {}) const {
        flags.insert(flags.end(), {"--locate", "--json"});
        return explanation_of(locate(file, source, flags), "WA");
    }
};

TEST_F(Locating, NamesTheLineAndTheEditedProgramIsAccepted) {
    write_cases({0, 1, 4, 9});
    const JsonValue edit = located("a.c", kInC).at("edit");
    EXPECT_EQ(edit.at("line").integer(0, 99), 5);
    EXPECT_EQ(field(edit, "before"), "    while (n > 1) sum += n--;");
    EXPECT_EQ(edit.at("cases").integer(0, 99), 4);
    EXPECT_EQ(read_file(dir() / "a.c", kMegabyte), kInC);
    write("b.c", changed(field(edit, "before"), field(edit, "after"), kInC));
    EXPECT_EQ(judge({"submit", "cases.json", "b.c"}).status, 0);
}

TEST_F(Locating, PrintsTheChangeOnlyOnRequestAndListsOtherLines) {
    write_cases({1, 4, 9});
    const std::string hint = locate("a.c", kInC, {"--locate"}).out;
    for (const char* part : {"Where: One small change on line", "a.c:5  while (n > 1)", "So does one on line 6 or 3",
                             "the evidence is weak", "--show-edit prints it"}) {
        EXPECT_PRED2(contains, hint, part);
    }
    EXPECT_FALSE(contains(hint, "sum = 1"));
    EXPECT_PRED2(contains, locate("a.c", kInC, {"--show-edit"}).out, "int n, sum = 1;");
    EXPECT_PRED2(contains, locate("a.c", kInC, {}).out, "--locate looks for the line");
    EXPECT_EQ(locate("a.c", kInC, {"--locate", "--no-explain"}).status, 2);
}

TEST_F(Locating, WorksInPython) {
    write_cases({1, 4, 9});
    const JsonValue edit = located("a.py", "n = int(input())\nprint(sum(range(n)))\n").at("edit");
    EXPECT_EQ(field(edit, "after"), "print(sum(range(n + 1)))");
}

TEST_F(Locating, ClaimsNothingWhenNoEditWorks) {
    write_cases({3, 4, 9});
    const JsonValue found = located("a.c", "int puts(const char*);\nint main(void) { puts(\"6\"); }\n");
    EXPECT_FALSE(found.find("edit"));
    EXPECT_GT(found.at("edits_tried").integer(0, 9999), 0);
    EXPECT_EQ(field(found.at("line_search"), "outcome"), "none-works");
}

TEST_F(Locating, APlainIfDoesNotHideTheEditsAfterIt) {
    write_cases({0, 4, 9});
    const std::string source = R"(#include <cstdio>
int main() {
    int n = 0;
    scanf("%d", &n);
    if (n < 0) return 0;
    printf("%d\n", n * (n + 1) * 2);
}
)";
    EXPECT_EQ(located("a.cpp", source).at("edit").at("line").integer(0, 99), 6);
}

TEST_F(Locating, ASlowStartDoesNotMakeEveryEditTimeOut) {
    write_cases({4, 9});
    const std::string source = R"(#include <stdio.h>
#include <time.h>
enum { kEighth = CLOCKS_PER_SEC >> 3 };
int main(void) {
    do {} while (clock() < kEighth);
    int n; scanf("%d", &n); printf("%d\n", n * (n + 1 + 1) / 2);
}
)";
    EXPECT_EQ(located("a.c", source).at("edit").at("line").integer(0, 99), 6);
}

TEST_F(Locating, ClaimsNothingForAProgramThatFailsOnlySometimes) {
    write_cases({4});
    const std::string source = R"(#include <stdio.h>
#include <sys/random.h>
int main(void) {
    unsigned char coin, unused = 5;
    getrandom(&coin, sizeof coin, 0);
    printf("%d\n", 10 + coin % 2);
}
)";
    Outcome outcome = locate("a.c", source, {"--locate", "--json"});
    while (outcome.status == 0) outcome = locate("a.c", source, {"--locate", "--json"});
    const JsonValue found = explanation_of(outcome, "WA");
    EXPECT_FALSE(found.find("edit"));
    EXPECT_EQ(field(found.at("line_search"), "outcome"), "not-repeatable");
}

// An edit works, but confirming it would take a minute.
TEST_F(Locating, TheDeadlineAlsoEndsAConfirmation) {
    std::vector<std::string> cases = {R"({"input": "0", "output": "1"})"};
    cases.resize(200, R"({"input": "3", "output": "1"})");
    write("cases.json", "{\"cases\": [" + join(cases, ",") + "]}");
    write("a.py", "import time\nn = int(input())\ntime.sleep(n / 10)\nprint(int(n > 0))\n");
    const JsonValue found =
        explanation_of(judge({"submit", "cases.json", "a.py", "--locate", "--json", "--explain-seconds=1"}), "WA");
    EXPECT_FALSE(found.find("edit"));
    EXPECT_EQ(field(found.at("line_search"), "outcome"), "out-of-time");
}

TEST_F(Locating, IsNotSuggestedWhereOnlyAToleranceIsMissing) {
    write("cases.json", R"({"cases": [{"input": "3", "output": "0.333333334"}]})");
    EXPECT_FALSE(contains(locate("a.py", "print('0.333333331')\n", {}).out, "--locate"));
    EXPECT_PRED2(contains, locate("a.py", "print('0.433333331')\n", {}).out, "--locate");
}

// Changing line 6 gives the right output, but line 5 still writes past the array.
TEST_F(Locating, RejectsAnEditThatLeavesUndefinedBehaviour) {
    write_cases({2, 4, 9});
    const std::string source = R"(#include <stdio.h>
#include <stdlib.h>
int main(void) {
    volatile char* bytes = malloc(sizeof(char));
    bytes[sizeof(long)] = 'x';
    int n; scanf("%d", &n); printf("%d\n", n * (n - 1) / 2);
}
)";
    EXPECT_FALSE(located("a.c", source).find("edit"));
    EXPECT_TRUE(located("a.c", changed("sizeof(char)", "sizeof(char[64])", source)).find("edit"));
}

TEST_F(Locating, RejectsAnEditThatFitsTheCasesButNotTheReference) {
    write("cases.json", R"({"cases": [{"input": "2", "output": "4"}]})");
    write("square.c", "#include <stdio.h>\nint main(void) { long n; scanf(\"%ld\", &n); printf(\"%ld\", n * n); }\n");
    const std::string source =
        "#include <stdio.h>\nint main(void) {\n    int n; scanf(\"%d\", &n);\n    printf(\"%d\", n / n);\n}\n";
    const JsonValue edit = located("a.c", source, {"--reference=square.c", "--shape=n:1..50"}).at("edit");
    EXPECT_EQ(field(edit, "after"), "    printf(\"%d\", n * n);");
    EXPECT_GT(edit.at("generated_inputs").integer(0, 99), 0);
}

}  // namespace
}  // namespace judge::testing
