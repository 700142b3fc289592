// Each part of a package that could change a verdict is used, named or refused, on the way in and on the way out.

#include <nlohmann/json.hpp>

#include "tests/features/formats/fixture.hpp"

namespace judge::testing {
namespace {

constexpr const char* kLegacyScores = "type: scoring\nvalidation: custom score\n";
constexpr const char* kLaterScores = "problem_format_version: 2025-09\ntype: scoring\n";

// An ICPC validator that knows `right`, and `give(file, score)`.
std::string validator(const std::string& body) {
    return "import sys\nanswer = open(sys.argv[2]).read()\nright = sys.stdin.read().split() == answer.split()\n"
           "def give(file, score): print(score, file=open(sys.argv[3] + file, 'w'), flush=True)\n" +
           body + "\nsys.exit(42)\n";
}

std::string testset(const std::string& name, const std::string& test = "<test/>", int time_ms = 5000) {
    return "<testset name='" + name + "'><time-limit>" + std::to_string(time_ms) +
           "</time-limit><memory-limit>268435456</memory-limit><test-count>1</test-count><input-path-pattern>" + name +
           "/%02d</input-path-pattern><answer-path-pattern>" + name + "/%02d.a</answer-path-pattern><tests>" + test +
           "</tests></testset>";
}

class WholePackage : public ImportTest {
protected:
    // multiplies.py passes only the second case.
    std::string package(const Files& files) {
        return add(with({{".timelimit", "5"},
                         {"data/secret/a/1.in", "5 15"},
                         {"data/secret/a/1.ans", "20"},
                         {"data/secret/b/2.in", "2 2"},
                         {"data/secret/b/2.ans", "4"}},
                        files));
    }
    std::string polygon(const std::string& testsets, const std::string& rest = "", const Files& files = {}) {
        return add(with({{"problem.xml", "<problem><judging>" + testsets + "</judging>" + rest + "</problem>"},
                         {"tests/01", "2 2"},
                         {"tests/01.a", "4"},
                         {"hidden/01", "2 3"},
                         {"hidden/01.a", "5"}},
                        files));
    }
    std::string add(const Files& files) {
        std::string name = "./p" + std::to_string(++count_);
        tree(name, files);
        return name;
    }
    std::string scored(const std::string& problem, const std::string& program) const {
        const Outcome run = judge({"submit", problem, program, "--json", "--no-explain", "--all-cases"});
        if (run.out.empty()) return run.err;
        const Json report = Json::parse(run.out);
        return report["verdict"].get<std::string>() + ' ' + report["score"].dump();
    }
    // Exports to the folder "out", and returns the notes.
    std::string exported(const std::string& problem) const {
        fs::remove_all(dir() / "out");
        const Outcome run = judge({"export", problem, "out"});
        EXPECT_EQ(run.status, 0) << run.err;
        return run.err;
    }

private:
    int count_ = 0;
};

TEST_F(WholePackage, EveryPolygonTestsetIsJudgedOrThePackageIsRefused) {
    EXPECT_EQ(verdict(polygon(testset("hidden") + testset("tests")), "multiplies.py"), "WA");
    EXPECT_HAS(refusal(polygon(testset("tests") + testset("hidden", "<test/>", 900))), "its own <time-limit>");
    EXPECT_HAS(refusal(polygon(testset("tests", "<test points='5'/>") + testset("hidden"))), "a problem with points");
    EXPECT_HAS(refusal(polygon(testset("tests", "<test/><test/>"))), "more tests are listed");
}

TEST_F(WholePackage, OtherPartsOfAPolygonPackageAreRefusedOrNamed) {
    EXPECT_HAS(refusal(polygon(testset("tests"),
                               "<files><resources><file path='files/testlib.h'/><file path='files/grader.cpp'>"
                               "<assets><asset name='solution'/></assets></file></resources></files>")),
               "(files/grader.cpp) is not supported");
    EXPECT_HAS(refusal(polygon(testset("tests"), "<assets><checker type='ejudge'/></assets>")), "\"ejudge\"");
    EXPECT_HAS(refusal(polygon(testset("tests"), "\n<assets>")), "line 2: not valid XML");
    load(polygon(testset("tests"), "<assets><scorer/></assets>"));
    EXPECT_HAS(notices, "<scorer>");
}

TEST_F(WholePackage, OtherPartsOfAnIcpcPackageAreNamed) {
    const Problem problem = load(package({{"problem.yaml", "limits: {time_limit: 2, memroy: 1}"},
                                          {"data/secret/testdata.yaml", "output_validator_flag: x\nmax_score: 5"},
                                          {"data/invalid_input/1.in", ""}}));
    for (const char* part :
         {"did you mean memory", "\"output_validator_flag\"", "\"max_score\"", "5000 ms is not used"})
        EXPECT_HAS(notices, part);
    EXPECT_HAS(problem.unchecked_validators.at(0), "invalid_input");
    load(package({{"problem.yaml", "type: scoring"}, {"data/secret/testdata.yaml", "grader_flags: avg"}}));
    EXPECT_HAS(notices, "differently than in problemtools");
}

TEST_F(WholePackage, UnevenScoresThatFillTheirGroupAreAccepted) {
    const auto uneven = [&](const std::string& score) {
        return add(
            {{"problem.yaml", kLegacyScores},
             {".timelimit", "5"},
             {"data/secret/testdata.yaml", "range: 0 100"},
             {"data/secret/1.in", "0 0"},
             {"data/secret/1.ans", "0"},
             {"data/secret/2.in", "10 10"},
             {"data/secret/2.ans", "20"},
             {"data/secret/3.in", "40 40"},
             {"data/secret/3.ans", "80"},
             {"output_validators/v.py", validator("if not right: sys.exit(43)\ngive('score.txt', " + score + ")")}});
    };
    const std::string whole = uneven("answer");
    EXPECT_EQ(scored(whole, "adds.py"), "AC 100.0");
    EXPECT_FALSE(contains(judge({"submit", whole, "adds.py"}).out, "WA"));
    ASSERT_EQ(judge({"import", whole, "--id", "copy"}).status, 0);
    EXPECT_EQ(scored("copy", "adds.py"), "AC 100.0");
    EXPECT_EQ(scored(uneven("int(answer) / 2"), "adds.py"), "WA 50.0");
}

TEST_F(WholePackage, ARejectionStopsTheLaterGroupsAndAPartialScoreDoesNot) {
    const auto breaking = [&](const std::string& on_wrong) {
        return package({{"problem.yaml", kLegacyScores},
                        {"data/secret/a/testdata.yaml", "range: 0 50"},
                        {"data/secret/b/testdata.yaml", "range: 0 50"},
                        {"output_validators/v.py", validator("give('score.txt', 50) if right else " + on_wrong)}});
    };
    EXPECT_EQ(scored(breaking("sys.exit(43)"), "multiplies.py"), "WA 0.0");
    EXPECT_EQ(scored(breaking("give('score.txt', 0)"), "multiplies.py"), "WA 50.0");
}

TEST_F(WholePackage, AScoreAboveACasesMaximumIsJeInTheLaterFormat) {
    EXPECT_HAS(
        scored(package({{"problem.yaml", kLaterScores}, {"output_validator/v.py", validator("give('score.txt', 60)")}}),
               "adds.py"),
        "JE");
}

TEST_F(WholePackage, AFolderLimitsEveryCaseInTheLaterFormat) {
    const Files crashes_later = {
        {"submissions/accepted/a.py", kAdds},
        {"submissions/wrong_answer/a.py", "a, b = map(int, input().split())\nprint(1 // (a - b))"}};
    EXPECT_EQ(judge({"verify", package(with(crashes_later, {{"problem.yaml", ""}}))}).status, 0);
    EXPECT_HAS(
        judge({"verify", package(with(crashes_later, {{"problem.yaml", "problem_format_version: 2025-09"}}))}).out,
        "got RE");
}

TEST_F(WholePackage, ExportKeepsTheScoresOfTheLaterFormat) {
    for (const char* partial : {"give('score_multiplier.txt', 0.1)", "give('score.txt', 5)"}) {
        const std::string notes =
            exported(package({{"problem.yaml", kLaterScores},
                              {"output_validator/v.py", validator(std::string("if not right: ") + partial)}}));
        EXPECT_HAS(read_file(dir() / "out/problem.yaml", kMegabyte), "validation: custom score") << notes;
        EXPECT_EQ(scored("./out", "multiplies.py"), "WA 55.0");
        // The legacy format wants points for every accepted case, and knows no multiplier.
        for (const auto& [output, points] : {std::pair{"20", 50}, {"0", 5}}) {
            const TempDir feedback;
            const Words script = {"/bin/sh",
                                  "out/output_validators/checker/run",
                                  "/dev/null",
                                  write("answer", "20"),
                                  feedback.path() / "",
                                  "worth=50",
                                  "full=50"};
            EXPECT_EQ(Process(script, dir(), {}, output).wait().status, 42);
            EXPECT_EQ(parse_number(trim(read_file(feedback.path() / "score.txt", kMegabyte))), points);
            EXPECT_FALSE(fs::exists(feedback.path() / "score_multiplier.txt"));
        }
    }
}

TEST_F(WholePackage, ExportSuitsDomjudgeOrSaysWhatDoesNot) {
    const std::string name = polygon(
        testset("tests", "<test points='100'/>"),
        "<assets><checker><source path='check.c'/></checker><interactor><source path='talk.c'/></interactor></assets>",
        {{"check.c",
          "#include <stdio.h>\n// any two points on a line\nint main(int n, char** v) { return n < 3 || "
          "getc(fopen(v[2], \"r\")) != '4'; }"},
         {"talk.c",
          "#include <stdio.h>\nint main(int n, char** v) { puts(\"2 2\"); fflush(stdout); putc(getchar(), fopen(v[2], "
          "\"w\")); return n < 3; }"}});
    exported(name);
    EXPECT_FALSE(contains(read_file(dir() / "out/problem.yaml", kMegabyte), "score"));
    EXPECT_TRUE(fs::exists(dir() / "out/output_validators/checker/check.c"));
    EXPECT_EQ(scored("./out", "adds.py"), "AC 100.0");

    const std::string nested = package(
        {{"input_validators/a.py", ""}, {"input_validators/b.py", ""}, {"submissions/accepted/two/main.py", kAdds}});
    ASSERT_EQ(judge({"export", nested, "out.zip"}).status, 0);
    EXPECT_HAS(python("import zipfile\nprint(zipfile.ZipFile('out.zip').namelist())").out,
               "'submissions/accepted/two/'");
}

TEST_F(WholePackage, ExportWritesValidLatexForADollarBesideASign) {
    exported(package({{"statement/problem.md", "# T\n\n`$<` and `<>`"}}));
    EXPECT_HAS(read_file(dir() / "out/problem_statement/problem.en.tex", kMegabyte),
               R"(\texttt{\${}$<$} and \texttt{$<${}$>$})");
}

TEST_F(WholePackage, ExportRefusesAStatementThatNestsTooDeeply) {
    const std::string source = package({{"statement/problem.md", "# T\n\n" + std::string(5000, '>') + " a\n"}});
    const Outcome outcome = judge({"export", source, "out"});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_HAS(outcome.err, "nested too deeply");
}

TEST_F(WholePackage, ExportWritesTablesListsAndCodeAsLatex) {
    exported(package({{"statement/problem.md",
                       "# T\n\n## In\n\n- *a* **b**\n\n| x | y |\n|---|---|\n| 1 | $a<b$ "
                       "|\n\n```\np&q\n```\n\n```input\n77\n```\n\n![](a.png)\n"}}));
    const std::string latex = read_file(dir() / "out/problem_statement/problem.en.tex", kMegabyte);
    for (const char* part :
         {"\\section*{In}", "\\item{} \\emph{a} \\textbf{b}", "{ll}\n{}x & y \\\\\n\\hline\n{}1 & $a<b$ \\\\\n\\end",
          "{verbatim}\np&q\n\\end", "{Sample 1}", "]{a.png}"})
        EXPECT_HAS(latex, part);
    for (const char* part : {"section*{T}", "77"}) EXPECT_FALSE(contains(latex, part)) << latex;
}

}  // namespace
}  // namespace judge::testing
