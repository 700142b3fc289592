#include "platform/support/text.hpp"
#include "tests/common/testing.hpp"

namespace judge::testing {
namespace {

// Prints the length and the number of `a` of a line.
constexpr const char* kRightProgram = R"(#include <stdio.h>
int main(void) {
    int length = 0, count = 0;
    for (int c; (c = getchar()) != '\n' && c != EOF; ++length) count += c == 'a';
    printf("%d %d\n", length, count);
})";

constexpr const char* kLetters = R"(#include <stdio.h>
#include <stdlib.h>
int main(int argc, char** argv) {
    unsigned state = atoi(argv[3]);
    for (int i = atoi(argv[2]); i > 0; --i) putchar("abbbbcA"[((state = state * 1103515245 + 12345) >> 16) % 7]);
    puts("");
})";

std::string with(const std::string& from, const std::string& to) {
    return replace_all(kRightProgram, from, to);
}

class Naming : public JudgeTest {
protected:
    Naming() {
        write("kit/problems/tally/problem.json", R"({"title": "Tally", "generator": "letters.c", "max_size": 100000,
            "references": [{"file": "right.c"}], "wrong": [
            {"file": "any-case.c", "verdicts": ["WA"], "mistake": "Ignores \u001b[2Jcase."},
            {"file": "narrow.c", "verdicts": ["WA"], "mistake": "Counts in 16 bits."},
            {"file": "elsewhere.xyz", "verdicts": ["WA"], "mistake": "Is too slow.", "sanitizer": true}]})");
        write("kit/problems/tally/letters.c", kLetters);
        write("kit/problems/tally/editorial.md", "## Pitfalls\n\nSee any-case.c.\n");
        write("kit/problems/tally/wrong/any-case.c", with("c == 'a'", "(c | 32) == 'a'"));
        write("kit/problems/tally/wrong/narrow.c", with("int length", "unsigned short length"));
        write("kit/solutions/tally/right.c", kRightProgram);
        write("kit/testdata/tally.json", R"({"cases": [{"name": "plain", "input": "ab\n", "output": "2 1\n"},
            {"name": "upper", "input": "aA\n", "output": "2 1\n"}, {"name": "long", "generator": ["random", "90000", "1"]}]})");
        // The search reaches its end however busy the machine is.
        write_file(settings_path(), R"({"explain_seconds": 60})");
        EXPECT_EQ(judge({"verify", "--root", "kit", "--update", "--references"}).status, 0);
    }

    Outcome submit(const std::string& name, const std::string& source, std::vector<std::string> flags = {"--json"}) {
        flags.insert(flags.begin(), {"submit", "--root", "kit", "tally", write(name, source)});
        return judge(flags);
    }

    static std::string named(const Outcome& outcome) {
        const auto mistake = outcome.json().at("explanation").find("mistake");
        return mistake ? mistake->at("program").text() : "";
    }

    const std::string any_case = "s = input()\nprint(len(s))\nprint(s.lower().count('a'))\n";
};

TEST_F(Naming, ARecordNamesMistakesInAnyLanguageAndLayout) {
    EXPECT_EQ(named(submit("a.py", any_case)), "");
    ASSERT_EQ(judge({"mistakes", "--root", "kit", "--update"}).status, 0);
    const Outcome outcome = submit("a.py", any_case);
    ASSERT_EQ(named(outcome), "any-case.c") << outcome.out << outcome.err;
    const JsonValue explanation = outcome.json().at("explanation");
    EXPECT_EQ(explanation.at("kind").text(), "counterexample");
    EXPECT_GE(explanation.at("mistake").at("inputs").integer(0, 1000), 6);

    const std::string text = submit("a.c", with("c == 'a'", "c == 'a' || c == 'A'"), {"--jobs", "1"}).out;
    EXPECT_LT(text.find("Why:"), text.find("Mistake:"));
    EXPECT_TRUE(contains(text, "Ignores \\x1b[2Jcase.")) << text;
    EXPECT_TRUE(contains(text, "show tally --pitfall any-case.c --root kit")) << text;

    EXPECT_EQ(named(submit("b.c", with("length, count)", "length % 65536, count)"))), "narrow.c");
    EXPECT_EQ(named(submit("c.c", with("length, count)", "length % 80000, count)"))), "");
    EXPECT_EQ(named(submit("d.c", with("c == 'a'", "c != 'b'"))), "");
}

TEST_F(Naming, ARecordSparesTheWrongSolutionsAndIsNotTrustedOnceTheyChange) {
    EXPECT_EQ(judge({"mistakes", "--root", "kit"}).status, 1);
    EXPECT_EQ(judge({"mistakes", "--root", "kit", "--update"}).out, "tally: 2 of 3 mistakes can be named\n");
    EXPECT_EQ(judge({"mistakes", "--root", "kit"}).status, 0);

    // Without a C compiler, nothing but the record can tell what the wrong solutions do.
    write_file(settings_path(), R"({"languages": {"c": {"tool": "no-such-compiler"}}})");
    const Outcome outcome = submit("a.py", any_case);
    EXPECT_EQ(named(outcome), "any-case.c") << outcome.out << outcome.err;

    write("kit/problems/tally/wrong/any-case.c", with("c == 'a'", "c == 'b'"));
    EXPECT_TRUE(contains(judge({"mistakes", "--root", "kit"}).out, "any-case.c has no up-to-date record"));
    EXPECT_EQ(named(submit("a.py", any_case)), "");
}

TEST_F(Naming, ADamagedRecordCostsOnlyTheName) {
    write("kit/problems/tally/mistakes.json", "{\"format\": 1, ");
    const Outcome outcome = submit("a.c", with("c == 'a'", "(c | 32) == 'a'"));
    EXPECT_EQ(outcome.status, 1);
    EXPECT_EQ(outcome.json().at("explanation").at("kind").text(), "counterexample");
    EXPECT_TRUE(contains(outcome.err, "mistakes.json")) << outcome.err;
    EXPECT_EQ(judge({"mistakes", "--root", "kit"}).status, 2);
}

using ShippedKit = JudgeTest;

TEST_F(ShippedKit, EveryRecordIsUpToDate) {
    const Outcome outcome = judge({"mistakes"});
    EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
}

}  // namespace
}  // namespace judge::testing
