#include <nlohmann/json.hpp>

#include "tests/features/formats/fixture.hpp"

namespace judge::testing {
namespace {

constexpr const char* kCurrentScoring = "problem_format_version: 2025-09\ntype: scoring\n";
constexpr const char* kGoesOn = "on_reject: continue\n";

// Echoes its input, but for the digits in `wrong`.
std::string echo_but(const std::string& wrong) {
    return "#include <stdio.h>\n#include <string.h>\nint main() { int c = getchar(); putchar(strchr(\"" + wrong +
           "\", c) ? '0' : c); }\n";
}

class Olympiad : public ImportTest {
protected:
    // The sample is 1, the group a has 2 and 3, and the group b has 4 and 5. The answer is the input.
    std::string package(const Files& files) {
        Files all = {{".timelimit", "5"}};
        for (const std::string stem : {"sample/1", "secret/a/2", "secret/a/3", "secret/b/4", "secret/b/5"}) {
            for (const char* extension : {".in", ".ans"})
                all["data/" + stem + extension] = stem.substr(stem.size() - 1) + '\n';
        }
        std::string name = "./p" + std::to_string(++count_);
        tree(name, with(all, files));
        return name;
    }
    std::string legacy(const std::string& secret, const std::string& a, const std::string& b,
                       const Files& others = {}) {
        return package(with({{"problem.yaml", "type: scoring"},
                             {"data/testdata.yaml", kGoesOn + std::string("grader_flags: ignore_sample")},
                             {"data/secret/testdata.yaml", secret},
                             {"data/secret/a/testdata.yaml", a},
                             {"data/secret/b/testdata.yaml", b}},
                            others));
    }
    std::string subtasks(const Files& others = {}) {
        return legacy("grader_flags: sum", "grader_flags: min\naccept_score: 30", "grader_flags: min\naccept_score: 70",
                      others);
    }
    std::string scored(const std::string& problem, const std::string& wrong) {
        write("echo.c", echo_but(wrong));
        const Outcome run = judge({"submit", problem, "echo.c", "--json", "--no-explain"});
        if (run.out.empty()) return run.err;
        const Json report = Json::parse(run.out);
        return report["verdict"].get<std::string>() + ' ' + report["score"].dump() + '/' + report["max_score"].dump();
    }
    // The same on the problem, its imported copy and its exported one.
    void expect_everywhere(const std::string& problem, const std::string& wrong, const std::string& result) {
        const std::string copy = "copy" + std::to_string(++count_);
        EXPECT_EQ(scored(problem, wrong), result);
        ASSERT_EQ(judge({"import", problem, "--id", copy}).status, 0);
        EXPECT_EQ(scored(copy, wrong), result) << "imported";
        const Outcome exported = judge({"export", copy, copy + ".zip"});
        EXPECT_EQ(scored(copy + ".zip", wrong), result) << exported.err;
    }
    std::string verified(const std::string& problem) const {
        const Outcome run = judge({"verify", problem});
        return "exit " + std::to_string(run.status) + '\n' + run.out + run.err;
    }

private:
    int count_ = 0;
};

TEST_F(Olympiad, TheDefaultGradersModesAreFollowed) {
    expect_everywhere(subtasks(), "12", "WA 70.0/100.0");
    expect_everywhere(legacy("grader_flags: sum", "accept_score: 10", "grader_flags: avg\naccept_score: 50"), "24",
                      "WA 35.0/70.0");
    expect_everywhere(legacy("grader_flags: avg", "grader_flags: max\naccept_score: 10", "grader_flags: sum"), "2",
                      "WA 6.0/6.0");
    EXPECT_EQ(scored(legacy("grader_flags: sum\non_reject: break", "", ""), "3"), "WA 1.0/4.0");
    EXPECT_EQ(scored(legacy("grader_flags: min\naccept_score: 9", "", ""), "5"), "WA 0.0/9.0");
}

TEST_F(Olympiad, TheCurrentFormatHasRequirementsAndScoreFiles) {
    const Files groups = {{"problem.yaml", kCurrentScoring},
                          {"data/secret/a/test_group.yaml", "max_score: 40\nrequire_pass: sample"},
                          {"data/secret/b/test_group.yaml", "max_score: 60\nrequire_pass: [secret/a]"}};
    expect_everywhere(package(groups), "3", "WA 0.0/100.0");
    const Files halves = {
        {"data/secret/b/test_group.yaml", "max_score: 60\nscore_aggregation: sum"},
        {"output_validator/run", "#!/bin/sh\n[ \"$(cat)\" = $(cat $2) ] || echo 15 > $3/score.txt\nexit 42\n"}};
    expect_everywhere(package(with(groups, halves)), "4", "WA 85.0/100.0");
}

TEST_F(Olympiad, UnsupportedScoringIsRefusedByName) {
    EXPECT_HAS(refusal(legacy("grader_flags: sum", "reject_score: 1", "")), "reject_score");
    EXPECT_HAS(refusal(legacy("grader_flags: min", "grader_flags: sum", "")), "the least or the best");
    EXPECT_HAS(
        refusal(package({{"problem.yaml", kCurrentScoring}, {"data/secret/test_group.yaml", "max_score: unbounded"}})),
        "no upper bound");
}

TEST_F(Olympiad, PolygonHasPointsDependenciesAndNamedFiles) {
    const auto polygon = [&](const std::string& name, const std::string& judging) {
        Files files = {{"problem.xml", "<problem><judging " + judging + R"(><testset name="tests">
<time-limit>5000</time-limit><memory-limit>134217728</memory-limit><test-count>4</test-count>
<input-path-pattern>tests/%d</input-path-pattern><answer-path-pattern>tests/%d.a</answer-path-pattern>
<tests><test group="0" sample="true"/><test group="1" points="10"/><test group="1" points="20"/><test group="2"/></tests>
<groups><group name="1" points-policy="each-test"/><group name="2" points="70" points-policy="complete-group">
<dependencies><dependency group="0"/></dependencies></group></groups></testset></judging>
<assets><checker><source path="check.c"/></checker></assets></problem>)"},
                       {"check.c", R"(#include <stdio.h>
int main(int argc, char** argv) {
    const int asked = fgetc(fopen(argv[1], "r"));
    if (argc == 4 && fgetc(fopen(argv[2], "r")) == asked) return 0;
    fputs(asked == '3' ? "points 5 nearly" : "partially correct (0) no", stderr);
    return asked == '3' ? 7 : 0;
})"}};
        for (const std::string test : {"1", "2", "3", "4"})
            files["tests/" + test] = files["tests/" + test + ".a"] = test;
        return tree(name, files).string();
    };
    expect_everywhere(polygon("plain", ""), "13", "WA 15.0/100.0");
    EXPECT_EQ(load("plain").samples().size(), 1);
    ASSERT_EQ(judge({"import", polygon("named", R"(input-file="in.txt" output-file="stdout")")}).status, 0);
    EXPECT_EQ(JsonValue::load(dir() / "problems/named/problem.json").at("input_file").text(), "in.txt");
}

TEST_F(Olympiad, PartiallyAcceptedEarnsSomePointsButNotAll) {
    const auto with_solution = [&](const std::string& wrong) {
        return verified(subtasks(
            {{"submissions/partially_accepted/a.c", echo_but(wrong)}, {"submissions/accepted/b.c", echo_but("9")}}));
    };
    EXPECT_HAS(with_solution("2"), "exit 0");
    EXPECT_HAS(with_solution("24"), "expected some of the points but not all, got 0 of 100");
    EXPECT_HAS(with_solution("9"), "exit 1");
}

TEST_F(Olympiad, InputValidatorsGetTheirGroupsFlags) {
    const Files validators = {
        {"problem.yaml", ""},
        {"submissions/accepted/b.c", echo_but("9")},
        {"input_validators/a.ctd", "INT(1, 9)"},
        {"input_validators/any.sh", "exit 42"},
        {"input_validators/most/build", "echo 'test $(cat) -le $1 && exit 42' > run\nchmod +x run"},
        {"data/testdata.yaml", "input_validator_flags: 5"}};
    const std::string sound = verified(package(validators));
    EXPECT_HAS(sound, "exit 0");
    EXPECT_HAS(sound, "skipped validator: input_validators/a.ctd");
    const std::string broken =
        package(with(validators, {{"data/secret/a/testdata.yaml", "input_validator_flags: {name: most, flags: 2}"}}));
    EXPECT_HAS(verified(broken), "case secret-a-3: the validator rejects the input: most");
    ASSERT_EQ(judge({"import", broken, "--id", "copy"}).status, 0);
    EXPECT_HAS(verified("copy"), "case secret-a-3: the validator rejects");
}

TEST_F(Olympiad, AFaultyInputValidatorStopsNeitherJudgingNorTheOtherChecks) {
    const std::string name = subtasks({{"input_validators/broken.c", "int main( {"},
                                       {"input_validators/linked/v.c", "#include \"v.h\""},
                                       {"input_validators/outside/v.c", ""},
                                       {"v.h", "int main() { return 42; }"},
                                       {"submissions/accepted/a.c", echo_but("9")}});
    fs::create_symlink("../../v.h", dir() / name / "input_validators/linked/v.h");
    fs::create_symlink(write("elsewhere.h", ""), dir() / name / "input_validators/outside/v.h");
    const std::string report = verified(name);
    EXPECT_HAS(report, "broken.c does not compile");
    EXPECT_HAS(report, "skipped validator: input_validators/outside");
    EXPECT_HAS(report, "1 solutions");
    EXPECT_FALSE(contains(report, "linked")) << report;
}

TEST_F(Olympiad, RulesForSubmissionsAreHeld) {
    const auto with_rules = [&](const std::string& rules) {
        return verified(package({{"problem.yaml", kCurrentScoring},
                                 {"submissions/submissions.yaml", rules},
                                 {"submissions/accepted/b.c", echo_but("9")},
                                 {"submissions/wrong_answer/a.c", echo_but("4")}}));
    };
    EXPECT_HAS(
        with_rules("'*/{a,z}.c': {secret/a: {permitted: [AC]}, 'secret/*/4': {required: [WA]}, score: [70, 80]}"),
        "exit 0");
    EXPECT_HAS(with_rules("wrong_answer/*: {secret/b: {permitted: [AC]}}"), "case secret-b-4: submissions.yaml");
    EXPECT_HAS(with_rules("'{x/y, wrong_answer}': {'{sample,secret/{z,b}}': {permitted: [AC]}}"), "case secret-b-4");
    EXPECT_HAS(with_rules("wrong_answer/a.c: {sample: {required: [WA]}}"), "requires WA or OLE of some case");
    EXPECT_HAS(with_rules("wrong_answer: {score: 10}"), "requires a score of 10, got 75");
    EXPECT_HAS(with_rules("wrong_answer: {message: hello}"), "requires the message");
    EXPECT_HAS(with_rules("wrong_answer/b.c: {score: 10}"), "no submission matches");
}

TEST_F(Olympiad, TheFormatChoosesWhichSubmissionsAreTimed) {
    const std::string name = package({{"problem.yaml", kCurrentScoring},
                                      {"submissions/submissions.yaml", "accepted/slow.c: {use_for_time_limit: false}"},
                                      {"submissions/accepted/slow.c", echo_but("9")},
                                      {"submissions/wrong_answer/wrong.c", echo_but("4") + "// " + dir().string()},
                                      {"submissions/time_limit_exceeded/loops.c", ""}});
    fs::remove(dir() / name / ".timelimit");
    EXPECT_HAS(judge({"import", name}).err, "timing wrong_answer/wrong.c");
}

TEST_F(Olympiad, LimitsAndLanguagesAreRead) {
    const std::string name = package(
        {{"problem.yaml", kCurrentScoring + std::string("languages: [python3]\nlimits: {validation_time: 120}")},
         {"output_validator/v.py", ""},
         {"submissions/accepted/a.py", ""},
         {"submissions/accepted/b.py", ""},
         {"submissions/submissions.yaml", "accepted/a.py: {language: pypy}"}});
    const Problem problem = load(name);
    EXPECT_EQ(problem.checker.value_or(JuryProgram()).time_ms, 120'000);
    EXPECT_EQ(problem.references.at(0).language, "pypy");
    EXPECT_EQ(problem.references.at(1).language, "");
    EXPECT_HAS(scored(name, ""), "takes only python");
}

TEST_F(Olympiad, VerifyBlamesTheRightPartyAndWarnsOfCopies) {
    const auto kit = [&](const std::string& manifest) {
        tree(".", {{"problems/k/problem.json", manifest},
                   {"problems/k/crashes.py", "print(undefined)"},
                   {"problems/k/like_testlib.py", R"(import sys  # registerValidation
flags = dict(zip(sys.argv[1::2], sys.argv[2::2]))
if flags.get("--group") == "small" and int(input()) > 1: sys.exit(3)
open(flags["--testOverviewLogFileName"], "w").write('"n": min-value-hit\nconstant-bounds "n": 1 9\n'))"},
                   {"problems/k/named.py",
                    "import sys\nassert sys.argv[1] in ('--n=1', '--n=30') and sys.argv[2:] == ['1']"},
                   {"testdata/k.json",
                    R"({"cases": [{"input": "2", "output": ""}, {"group": "small", "input": "2", "output": ""}]})"}});
        return verified("k");
    };
    write("solutions/k/a.pyy", "");
    EXPECT_HAS(kit(R"({"references": [{"file": "a.pyy"}]})"), "exit 1");
    EXPECT_HAS(kit(R"({"validator": "crashes.py"})"), "crashes.py failed: exit code 1: NameError");
    const std::string limited = kit(R"({"validator": "like_testlib.py"})");
    EXPECT_HAS(limited, "case case-2: the validator rejects");
    EXPECT_HAS(limited, "no case reaches the bound n = 9");
    fs::rename(dir() / "solutions/k/a.pyy", dir() / "solutions/k/a.py");
    EXPECT_HAS(kit(R"({"generator": "named.py", "families": ["any"], "generator_args": ["--n={size}", "{seed}"],
                       "references": [{"file": "a.py"}]})"),
               "exit 0");
}

TEST_F(Olympiad, ImportKeepsTheStatementAndItsPictures) {
    tree("plain", {{"1.in", ""},
                   {"1.out", ""},
                   {"README.md", "# T\n![](img/a%20b.png)"},
                   {"img/a b.png", "PNG"},
                   {"secret.png", ""}});
    ASSERT_EQ(judge({"import", "./plain"}).status, 0);
    EXPECT_EQ(read_file(dir() / "problems/plain/img/a b.png", kMegabyte), "PNG");
    EXPECT_FALSE(fs::exists(dir() / "problems/plain/secret.png"));
    ASSERT_EQ(judge({"import", package({{"problem.pdf", "%PDF"}}), "--id", "pdf"}).status, 0);
    EXPECT_HAS(judge({"show", "pdf"}).out, "(statement.pdf)");
    EXPECT_EQ(read_file(dir() / "problems/pdf/statement.pdf", kMegabyte), "%PDF");
}

TEST_F(Olympiad, ExportIsWholeOrAbsentAndNeverOverwrites) {
    const std::string name =
        subtasks({{"statement/problem.md", "# T\n\n100% of a_b ≤ $n^2$\n\n```input\n1\n```\n```output\n1\n```\n"},
                  {"submissions/accepted/a.c", echo_but("9")},
                  {"submissions/wrong_answer/b.c", echo_but("24")}});
    ASSERT_EQ(judge({"export", name, "out"}).status, 0);
    EXPECT_TRUE(fs::exists(dir() / "out/submissions/wrong_answer/b.c"));
    EXPECT_HAS(read_file(dir() / "out/problem_statement/problem.en.tex", kMegabyte), R"(100\% of a\_b ${}\le$ $n^2$)");
    EXPECT_HAS(verified("./out"), "exit 0");
    EXPECT_HAS(judge({"export", name, "out"}).err, "already exists");
    EXPECT_HAS(judge({"export", "search-method", "none/x"}).err, "harness");
    tree(".", {{"problems/k/problem.json", R"({"references": [{"file": "missing.c"}]})"},
               {"testdata/k.json", R"({"cases": [{"input": "", "output": ""}]})"}});
    EXPECT_EQ(judge({"export", "k", "none/x"}).status, 2);
    EXPECT_TRUE(fs::is_empty(dir() / "none"));
}

TEST_F(Olympiad, ExportKeepsAComparisonOfLines) {
    write("lines.json", R"({"checker": "lines", "cases": [{"input": "", "output": "1 2\n"}]})");
    ASSERT_EQ(judge({"export", "lines.json", "out"}).status, 0);
    tree(".", {{"a.py", "print('1 2  ')"}, {"b.py", "print('1\\n2')"}});
    EXPECT_EQ(verdict("./out", "a.py"), "AC");
    EXPECT_EQ(verdict("./out", "b.py"), "WA");
}

TEST_F(Olympiad, TheArrayTemplateHasSubtasksAndAChecker) {
    ASSERT_EQ(judge({"new", "pair", "--template", "array"}).status, 0);
    write("other.py", "print(1, 4)");
    EXPECT_EQ(verdict("pair", "other.py", {"--group", "samples"}), "AC");
    EXPECT_HAS(judge({"new", "x", "--template", "tree"}).err, "array or string");
}

}  // namespace
}  // namespace judge::testing
