#include "tests/features/formats/fixture.hpp"

namespace judge::testing {
namespace {

const Files kPackageData = {{"data/sample/1.in", "2 2\n"},
                            {"data/sample/1.ans", "4\n"},
                            {"data/secret/big/deep/1.in", "20 30\n"},
                            {"data/secret/big/deep/1.ans", "50\n"}};
constexpr const char* kCurrent = "problem_format_version: 2025-09\nlimits:\n  time_limit: 1.5\n";

// The answer file is of no use to it, so a token comparison cannot stand in.
constexpr const char* kSumValidator = R"(import sys
assert sys.argv[4:] == ["strict"]
total = sum(map(int, open(sys.argv[1]).read().split()))
if sys.stdin.read().split() == [str(total)]:
    sys.exit(42)
open(sys.argv[3] + "judgemessage.txt", "w").write("that is not the sum")
sys.exit(43)
)";

constexpr const char* kSumInteractor = R"(import sys
line = open(sys.argv[1]).read()
print(line, end="", flush=True)
sys.exit(42 if sys.stdin.readline().strip() == str(sum(map(int, line.split()))) else 43)
)";

class Package : public ImportTest {
protected:
    // Writes a new package with these files added, and returns its name.
    std::string package(const Files& files) {
        std::string name = "package-" + std::to_string(++count_);
        tree(name, with(kPackageData, files));
        return name;
    }

private:
    int count_ = 0;
};

TEST_F(Package, LegacyIsJudgedAndImported) {
    expect_judges_sums(package({{"problem.yaml", "name: Sums\n"}, {".timelimit", "2\n"}}));
}

TEST_F(Package, CurrentIsJudgedAndImportedFromAZip) {
    archive("sums.zip", beneath("sums/", with(kPackageData, {{"problem.yaml", kCurrent}})));
    expect_judges_sums("sums.zip");
}

TEST_F(Package, GivesItsTitleLimitsAndGroups) {
    const Problem legacy = load(package({{"problem.yaml", "limits: {memory: 512, output: '4'}\n"},
                                         {".timelimit", "2.5\r\n"},
                                         {"problem_statement/problem.en.tex", "\\problemname{Two Sums}\n"}}));
    EXPECT_EQ(legacy.title, "Two Sums");
    EXPECT_EQ(legacy.limits.time_ms, 2500);
    EXPECT_EQ(legacy.limits.memory_mb, 512);
    EXPECT_EQ(legacy.limits.output_mb, 4);
    EXPECT_EQ(legacy.time_factor_for(Languages::shipped().by_id("python")), 1);
    EXPECT_EQ(case_names(legacy), Words({"sample-1", "secret-big-deep-1"}));
    EXPECT_EQ(legacy.cases[0].group, "samples");
    EXPECT_EQ(legacy.cases[1].group, "secret/big/deep");

    const Problem current = load(package({{"problem.yaml", kCurrent + std::string("name: {sv: Summa, en: Sum}\n")}}));
    EXPECT_EQ(current.title, "Sum");
    EXPECT_EQ(current.limits.time_ms, 1500);
    EXPECT_EQ(load(package({{"domjudge-problem.ini", "timelimit='3'\n"}})).limits.time_ms, 3000);
}

TEST_F(Package, WithoutATimeLimitTimesItsAcceptedSubmissions) {
    const std::string timed =
        package({{"problem.yaml", "problem_format_version: 2025-09\nlimits: {time_resolution: 7}"},
                 {"submissions/accepted/a.py", kAdds}});
    EXPECT_EQ(judge({"submit", timed, "adds.py", "--json"}).json().at("time_limit_ms").text(), "7000");
    EXPECT_EQ(load(package({{"problem.yaml", ""}})).limits.time_ms, formats::kUnknownTimeLimitMs);
    EXPECT_HAS(notices, "states no time limit");
}

TEST_F(Package, DefaultValidatorFollowsItsFlags) {
    const auto judged = [this](const std::string& flags, const std::string& printed) {
        write("prints.py", "print('" + printed + "')\n");
        tree("flags", {{"problem.yaml", "validator_flags: " + flags},
                       {".timelimit", "5"},
                       {"data/secret/1.in", "\n"},
                       {"data/secret/1.ans", "Yes 100\n"}});
        return verdict("flags", "prints.py");
    };
    EXPECT_EQ(judged("", " yES  100"), "AC");
    EXPECT_EQ(judged("", "Yes 100.0"), "WA");
    EXPECT_EQ(judged("case_sensitive", "yes 100"), "WA");
    EXPECT_EQ(judged("space_change_sensitive", "yes 100"), "AC");
    EXPECT_EQ(judged("space_change_sensitive", "Yes  100"), "WA");
    EXPECT_EQ(judged("float_tolerance 1e-2", "yes 100.9"), "AC");
    EXPECT_EQ(judged("float_absolute_tolerance 1e-2", "Yes 100.9"), "WA");
    EXPECT_EQ(judged("float_relative_tolerance 1e-2", "Yes 101.1"), "WA");
    EXPECT_HAS(judged("float_tolerance", ""), "float_tolerance needs a number");
    EXPECT_HAS(judged("lenient", ""), "no flag \"lenient\"");
}

TEST_F(Package, FlagsPassDownToNestedGroupsAndSurviveImport) {
    const std::string name = package({{"problem.yaml", kCurrent},
                                      {"data/secret/test_group.yaml", "output_validator_args: [float_tolerance, 0.1]"},
                                      {"data/secret/big/deep/1.ans", "51\n"}});
    const Problem problem = load(name);
    EXPECT_FALSE(problem.cases[0].checking.comparison);
    EXPECT_EQ(problem.cases[1].checking.comparison.value_or(Comparison()).relative, 0.1);
    expect_judges_sums(name);
}

TEST_F(Package, LegacyValidatorDecides) {
    const std::string name = package({{"problem.yaml", "validation: custom\nvalidator_flags: strict\n"},
                                      {".timelimit", "5"},
                                      {"data/sample/1.ans", "any\n"},
                                      {"output_validators/sum/validate.py", kSumValidator}});
    EXPECT_HAS(judge({"submit", name, "multiplies.py", "--no-explain"}).out, "that is not the sum");
    expect_judges_sums(name);
}

TEST_F(Package, CurrentValidatorIsBuiltFromItsFolder) {
    expect_judges_sums(package({{"problem.yaml", kCurrent + std::string("constants: {right: 42}\n")},
                                {"data/sample/1.ans", "any\n"},
                                {"output_validator/build", "#!/bin/sh\ngcc -DWRONG=43 validate.c -o run\n"},
                                {"output_validator/codes.h", "enum { kRight = {{right}}, kWrong = WRONG };\n"},
                                {"output_validator/validate.c", R"(#include <stdio.h>
#include "codes.h"
int main(int argc, char** argv) {
    int a, b, sum;
    if (argc != 4 || fscanf(fopen(argv[1], "r"), "%d %d", &a, &b) != 2) return 1;
    return scanf("%d", &sum) == 1 && sum == a + b ? kRight : kWrong;
})"}}));
}

TEST_F(Package, InteractiveNeedsNoAnswers) {
    for (const bool legacy : {true, false}) {
        fs::remove_all(dir() / "kit");
        tree("talk",
             {{"problem.yaml", legacy ? "validation: custom interactive" : kCurrent + std::string("type: interactive")},
              {".timelimit", "5"},
              {"data/sample/1.interaction", "<2 2\n>4\n"},
              {"data/secret/1.in", "2 3\n"},
              {legacy ? "output_validators/v/v.py" : "output_validator/v.py", kSumInteractor}});
        expect_judges_sums("talk");
    }
}

TEST_F(Package, MissingOrBrokenValidatorIsNeverATokenComparison) {
    const Files custom = {{"problem.yaml", "validation: custom\n"}, {".timelimit", "5"}};
    EXPECT_HAS(verdict(package(custom), "adds.py"), "needs its own output validator");
    EXPECT_EQ(verdict(package(with(custom, {{"output_validators/v.c", "int main( {"}})), "adds.py"), "JE");
    EXPECT_EQ(verdict(package(with(custom, {{"output_validators/v.py", "pass"}})), "adds.py"), "JE");
    EXPECT_EQ(verdict(package(with(custom, {{"output_validators/v.cob", "STOP RUN."}})), "adds.py"), "JE");
}

TEST_F(Package, UnsupportedFeaturesAreRefusedByName) {
    const std::string current = kCurrent;
    const std::vector<std::pair<Files, std::string>> features = {
        {{{"problem.yaml", "type: scoring\ngrading: {objective: min}"}}, "less is better"},
        {{{"problem.yaml", current + "type: [pass-fail, multi-pass]"}}, "multi-pass"},
        {{{"problem.yaml", current + "validation: {multipass: true, scoring: false}"}}, "multi-pass"},
        {{{"problem.yaml", current + "type: submit-answer"}}, "submit-answer"},
        {{{"problem.yaml", "problem_format_version: 2099-01"}}, "2099-01"},
        {{{"problem.yaml", "validator: float_tolerance 1e-6"}}, "the key \"validator\""},
        {{{"data/secret/testdata.yaml", "grading: custom"}}, "custom grader"},
        {{{"data/secret/test_group.yaml", "args: [fast]"}}, "args"},
        {{{"data/secret/1.files/a.txt", ""}}, "input through files"},
        {{{"include/cpp/main.cpp", ""}}, "included with every submission"},
        {{{"problem.yaml", "validation: custom"}, {"output_validators/a.py", ""}, {"output_validators/b.py", ""}},
         "more than one output validator"},
    };
    for (const auto& [files, name] : features) {
        const std::string message = refusal(package(files));
        EXPECT_HAS(message, name);
        EXPECT_HAS(message, "not supported");
    }
}

TEST_F(Package, NamesAnInputWithoutAnAnswer) {
    EXPECT_HAS(refusal(package({{"data/secret/7.in", ""}})), "no answer file for secret/7.in");
}

TEST_F(Package, VerifyHoldsSubmissionsToTheirFolders) {
    const std::string name = package({{"problem.yaml", "limits: {time_limit: 0.3}"},
                                      {"submissions/accepted/a.py", kAdds},
                                      {"submissions/accepted/a.cob", "STOP RUN."},
                                      {"submissions/wrong_answer/a.py", kMultiplies},
                                      {"submissions/run_time_error/a.py", "raise SystemExit(3)\n"},
                                      {"submissions/time_limit_exceeded/a.py", "for _ in range(10**9): pass\n"}});
    const Outcome sound = judge({"verify", name, "--patience", "1.2"});
    EXPECT_EQ(sound.status, 0) << sound.out << sound.err;
    EXPECT_HAS(sound.out + sound.err, "a.cob");

    fs::remove_all(dir() / name / "submissions/time_limit_exceeded");
    ASSERT_EQ(judge({"import", name, "--id", "copy"}).status, 0);
    EXPECT_EQ(judge({"verify", "copy"}).status, 0);

    for (const std::string folder : {"accepted", "run_time_error"}) {
        const fs::path misplaced = write(fs::path(name) / "submissions" / folder / "misplaced.py", kMultiplies);
        const Outcome unsound = judge({"verify", name});
        EXPECT_EQ(unsound.status, 1);
        EXPECT_HAS(unsound.out, "misplaced.py");
        fs::remove(misplaced);
    }
}

TEST_F(Package, SubmissionsYamlAndTagsChangeWhatIsExpected) {
    const Problem problem =
        load(package({{"problem.yaml", kCurrent},
                      {"submissions/submissions.yaml", "slow: {permitted: [AC, TLE], required: [TLE]}"},
                      {"submissions/slow/a.py", ""},
                      {"submissions/unknown/b.py", ""},
                      {"submissions/wrong_answer/c.py", "# @EXPECTED_RESULTS@: TIMELIMIT\n"}}));
    ASSERT_EQ(problem.wrong.size(), 2);
    EXPECT_EQ(problem.wrong[0].verdicts, Verdicts({Verdict::TLE}));
    EXPECT_EQ(problem.wrong[1].verdicts, Verdicts({Verdict::WA, Verdict::OLE, Verdict::TLE}));
    EXPECT_HAS(problem.unchecked.at(0), "unknown/b.py");
}

TEST_F(Package, BadYamlIsNamedWithItsCause) {
    std::string aliases = "a0: &a0 [x, x, x, x]\n";
    for (int i = 1; i < 30; ++i) {
        const std::string last = "*a" + std::to_string(i - 1);
        const std::string next = "a" + std::to_string(i);
        aliases.append(next).append(": &").append(next).append(" [").append(last).append(", ").append(last) += "]\n";
    }
    EXPECT_HAS(refusal(package({{"problem.yaml", aliases}})), "aliases expand past the limit");
    EXPECT_HAS(refusal(package({{"problem.yaml", "a: " + std::string(100'000, '[')}})), "nests past the limit");
    EXPECT_HAS(refusal(package({{"problem.yaml", "a: &a [*a]"}})), "nests past the limit");
    EXPECT_HAS(refusal(package({{"problem.yaml", "name: [unclosed\n"}})), "problem.yaml: line");
    EXPECT_HAS(refusal(package({{"problem.yaml", "limits:\n\tmemory: 1\n"}})), "not tabs");
    load(package({{"problem.yaml", "limit: {memory: 1}"}}));
    EXPECT_HAS(notices, "did you mean limits?");
}

TEST_F(Package, PolygonIsJudgedAndImported) {
    tree("polygon", {{"problem.xml", R"(<?xml version="1.0" encoding="utf-8"?>
<problem><names><name language="english" value="Sums &amp; more"/></names>
<judging input-file="" output-file=""><testset name="tests">
<time-limit>2000</time-limit><memory-limit>134217728</memory-limit><test-count>1</test-count>
<input-path-pattern>tests/%02d</input-path-pattern><answer-path-pattern>tests/%02d.a</answer-path-pattern>
</testset></judging>
<assets><checker type="testlib"><source path="files/check.py" type="python.3"/></checker></assets></problem>)"},
                     {"files/check.py", "import sys\nsys.exit(open(sys.argv[2]).read() != '5\\n')\n"},
                     {"tests/01", "2 3\r\n"},
                     {"tests/01.a", "five\r\n"}});
    const Problem problem = load("polygon");
    EXPECT_EQ(problem.title, "Sums & more");
    EXPECT_EQ(problem.limits.time_ms, 2000);
    EXPECT_EQ(problem.limits.memory_mb, 128);
    expect_judges_sums("polygon");
}

}  // namespace
}  // namespace judge::testing
