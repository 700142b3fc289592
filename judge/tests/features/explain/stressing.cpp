#include "tests/features/explain/explaining.hpp"

namespace judge::testing {
namespace {

class Stress : public Explaining {
protected:
    // Hunts for a sum that goes wrong with a seven in it, on a problem that exists only as a generator and a reference.
    Outcome hunt_sum(const std::string& generator, const Words& more = {}) const {
        write("gen.c", "#include <stdio.h>\n#include <stdlib.h>\nint main(int argc, char** argv) {" + generator +
                           "printf(\"%d\\n\", n); while (n--) printf(\"%d \", rand() % 10); puts(\"\"); }");
        const std::string sum =
            "#include <stdio.h>\nint main() { int n, x, sum = 0; scanf(\"%d\", &n); "
            "while (n-- && scanf(\"%d\", &x)) sum += x; printf(\"%d\\n\", sum); }";
        write("right.c", sum);
        write("wrong.c", changed("sum += x", "sum += x == 7 ? 0 : x", sum));
        Words words = {"stress", "wrong.c",      "--generator=gen.c",   "--reference=right.c",
                       "--json", "--seconds=60", "--explain-seconds=60"};
        words.insert(words.end(), more.begin(), more.end());
        return judge(words);
    }
};

TEST_F(Stress, FindsShrinksAndSavesTheSameForTheSameSeed) {
    write("a.c", without_overlaps());
    const Outcome first =
        judge(command("stress", "a.c", {"--json", "--seed=7", "--seconds=60", "--output=found.json"}));
    EXPECT_EQ(field(explanation_of(first, "WA"), "input"), "aaa\naa\n");
    EXPECT_EQ(judge({"submit", "found.json", "a.c", "--no-explain"}).status, 1);
    EXPECT_EQ(judge({"submit", "found.json", kit() / "solutions/count/kmp.c"}).status, 0);

    const auto arguments = [&](const std::string& seed) {
        return judge(command("stress", "a.c", {"--json", "--no-explain", "--seconds=60", seed}))
            .json()
            .at("generator")
            .texts();
    };
    EXPECT_EQ(arguments("--seed=7"), first.json().at("generator").texts());
    EXPECT_NE(arguments("--seed=8"), first.json().at("generator").texts());
    EXPECT_EQ(judge(command("stress", "a.c", {"--output=found.json"})).status, 2);
}

TEST_F(Stress, PassesARightSolution) {
    const Outcome outcome = judge(command("stress", kit() / "solutions/count/kmp.c", {"--seconds=1", "--json"}));
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_GT(outcome.json().at("inputs").integer(0, 1 << 30), 0);
    EXPECT_FALSE(outcome.json().find("explanation"));
}

TEST_F(Stress, NeverEditsWithoutAValidator) {
    const Outcome outcome = hunt_sum("if (argc != 2) return 1; srand(atoi(argv[1])); int n = 3 + rand() % 12;");
    const JsonValue found = explanation_of(outcome, "WA");
    const std::string input = field(found, "input");
    EXPECT_TRUE(input.starts_with("3\n") && input.size() == 9 && contains(input, "7")) << input;
    EXPECT_EQ(shell(field(found, "replay") + " --no-explain").status, 1);
}

TEST_F(Stress, LearnsWhichArgumentIsTheSize) {
    const Outcome seed_first = hunt_sum("srand(atoi(argv[1])); int n = atoi(argv[2]);");
    EXPECT_EQ(field(explanation_of(seed_first, "WA"), "input"), "1\n7 \n");
    const Outcome with_family = hunt_sum("srand(atoi(argv[3])); int n = atoi(argv[2]);");
    EXPECT_EQ(with_family.json().at("generator").texts().size(), 3U);
    const Outcome told = hunt_sum("srand(atoi(argv[3])); int n = atoi(argv[2]);", {"--generator-args=x {size} {seed}"});
    EXPECT_EQ(told.json().at("generator").texts().at(0), "x");
}

TEST_F(Stress, ChecksAnswersAsTheCasesDo) {
    write("cases.json", R"({"shape": "n:1..9", "cases": [{"input": "3", "output": "1.00000000"},
        {"input": "1", "output": "0.33333333", "checker": {"kind": "float", "absolute": 0.01}}]})");
    const std::string third = "#include <stdio.h>\nint main() { int n; scanf(\"%d\", &n); printf(\"%.8f\", n / 3.0); }";
    write("right.c", third);
    write("short.c", changed("%.8f", "%.3f", third));
    write("wrong.c", changed("n / 3.0", "n == 5 ? 0 : n / 3.0", changed("%.8f", "%.3f", third)));
    const Outcome outcome = judge(
        {"stress", "cases.json", "wrong.c", "--reference=right.c", "--seconds=60", "--explain-seconds=60", "--json"});
    const JsonValue found = explanation_of(outcome, "WA");
    EXPECT_EQ(field(found, "input"), "5\n");
    EXPECT_EQ(judge({"submit", field(found, "saved"), "short.c"}).status, 0);
}

TEST_F(Stress, RefusesWhatItCannotRun) {
    const Outcome broken = hunt_sum("int n; return 4;");
    EXPECT_EQ(broken.status, 2);
    EXPECT_TRUE(contains(broken.err, "exit code 4")) << broken.err;
    EXPECT_EQ(judge(command("stress", "wrong.c", {"--family=unheard-of"})).status, 2);
    write("cases.json", R"({"cases": [{"input": "", "output": ""}]})");
    EXPECT_TRUE(contains(judge({"stress", "cases.json", "wrong.c"}).err, "--generator"));
    write("bad.c", "int main( {");
    EXPECT_EQ(field(judge(command("stress", "bad.c", {"--json"})).json(), "verdict"), "CE");
}

}  // namespace
}  // namespace judge::testing
