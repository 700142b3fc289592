#include <fmt/core.h>

#include <algorithm>

#include "features/explain/locate/edits.hpp"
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
        {"if (n || m || a[0]) n++;", "if (n && m && a[0]) n++;"},
        {"if (n > 0) n /= 2;", "while (n > 0) n /= 2;"},
        {"m = a[n];", "m = a[n - 1];"},
        {"m = a[n + 1];", "m = a[n];"},
        {"m = n * 9;", "m = n * 10;"},
        {"m = a[m];", "m = a[n];"},
        {"m = min(m, n);", "m = max(m, n);"},
        {"int sum;", "int sum = 0;"},
        {"int sum = 0;", "long long sum = 0;"},
        {"m = n * n;", "m = 1LL * n * n;"},
        {"m = m * n;", "m = (m * n) % 7;"},
        {"m = f(n, m);", "m = f(m, n);"},
        {"while (n--);", "while (n--)"},
        {"n = 0;", "n = a[n - 1];"},
        {R"(printf("here");)", ";"},
        {R"(scanf("%d %d", n, m);)", R"(scanf("%d %d", &n, &m);)"},
        {"while (n) { n--; }", "while (n) { n--; break; }"},
    };
    for (const auto& [wrong, right] : slips) EXPECT_TRUE(can_repair("c", in_main(wrong), in_main(right))) << wrong;
    EXPECT_TRUE(can_repair("python", "n = 5\nprint(n / 2)\n", "n = 5\nprint(n // 2)\n"));
    EXPECT_TRUE(can_repair("python", "n = 5\nif n:\n    print(n)\n", "n = 5\nif n:\n    pass\n"));
}

TEST(Edits, LeaveCommentsIncludesAndTypeArgumentsAlone) {
    EXPECT_FALSE(can_repair("cpp", "// a < b\n", "// a <= b\n"));
    EXPECT_FALSE(can_repair("cpp", "#include <set>\n", "#include <=set>\n"));
    EXPECT_FALSE(can_repair("cpp", in_main("set<int> seen;"), in_main("set<=int> seen;")));
}

TEST(Edits, TakeTheSpellingFromTheExpectedOutputButNeverANumber) {
    const auto respells = [](const std::string& from, const std::string& to, const explain::WrongOutput& output) {
        const auto printing = [](const std::string& text) { return in_main("printf(\"" + text + "\", n);"); };
        return can_repair("c", printing(from), printing(to), {output});
    };
    EXPECT_TRUE(respells("Its even", "It is even.", {"Its even", "It is even.\n"}));
    EXPECT_TRUE(respells("%s is a palindrom", "%s is a palindrome", {"aa is a palindrom", "aa is a palindrome\n"}));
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
    for (const char* part : {"Where: One small change on line", "a.c:5  while (n > 1)", "So does one on line 3",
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
