#include "features/essential/verify/verify.hpp"

#include "core/problem/kit.hpp"
#include "platform/support/text.hpp"
#include "tests/common/testing.hpp"

namespace judge::testing {
namespace {

// A small complete problem, "twice": print a number from 1 to 9, doubled, and then the number. Tests break it.
class Verify : public JudgeTest {
protected:
    Verify() {
        fs::copy(source_root() / "judge/tests/features/essential/verify/fixtures/kit", dir(),
                 fs::copy_options::recursive);
    }

    void edit(const fs::path& file, const std::string& from, const std::string& to) const {
        const std::string text = read_file(dir() / file, kMegabyte);
        ASSERT_TRUE(contains(text, from)) << file;
        write(file, replace_all(text, from, to));
    }
    Outcome verify(std::vector<std::string> args = {}) const {
        args.insert(args.begin(), {"verify", "--root", "."});
        return judge(args);
    }
    void expect_failure(const std::vector<std::string>& parts) const {
        const Outcome outcome = verify();
        EXPECT_EQ(outcome.status, 1) << outcome.out << outcome.err;
        for (const std::string& part : parts) EXPECT_TRUE(contains(outcome.out, part)) << part << '\n' << outcome.out;
    }
};

TEST_F(Verify, PassesASoundProblemAndSkipsNothing) {
    const Outcome outcome = verify({"--json", "--junit", "out.xml"});
    ASSERT_EQ(outcome.status, 0) << outcome.out << outcome.err;
    const JsonValue problem = outcome.json().at("problems").items().at(0);
    EXPECT_EQ(problem.at("checks").items().size(), 10U);
    for (const JsonValue& check : problem.at("checks").items()) EXPECT_EQ(check.at("status").text(), "passed");
    EXPECT_TRUE(problem.at("slowest_right").at("file").text().ends_with("right.c"));
    EXPECT_TRUE(problem.at("fastest_too_slow").at("stopped").boolean());
    EXPECT_TRUE(
        contains(read_file(dir() / "out.xml", kMegabyte), R"(<testsuite name="twice" tests="11" failures="0")"));
}

TEST_F(Verify, TellsCiWhichSolutionFailed) {
    edit("problems/twice/problem.json", R"("square.c", "verdicts": ["WA"])", R"("square.c", "verdicts": ["RE"])");
    env.insert(env.end(), {"GITHUB_ACTIONS=true", "GITHUB_WORKSPACE=" + dir().string(),
                           "GITHUB_STEP_SUMMARY=" + (dir() / "summary.md").string()});
    const Outcome outcome = verify({"--junit", "out.xml"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_TRUE(contains(outcome.out, "\n::error file=problems/twice/wrong/square.c,title=twice/wrong/square.c::case "))
        << outcome.out;
    const std::string xml = read_file(dir() / "out.xml", kMegabyte);
    EXPECT_TRUE(contains(xml, R"(name="twice/right.c" time="0.000"></testcase>)")) << xml;
    EXPECT_TRUE(contains(xml, R"(name="twice/wrong/square.c" time="0.000"><failure message="case )")) << xml;
    EXPECT_TRUE(contains(read_file(dir() / "summary.md", kMegabyte),
                         "0 of 1 problems passed\n\n- ` twice/wrong/square.c `: ` case "));

    const Outcome as_json = verify({"--json"});
    EXPECT_FALSE(as_json.json().at("ok").boolean());
    EXPECT_TRUE(contains(as_json.err, "::error file="));
}

TEST_F(Verify, FailsWhenNoReferenceWasJudged) {
    write("plain/test/1.in", "1\n");
    write("plain/test/1.out", "2\n");
    write_file(settings_path(),
               R"({"precompiled_headers": false, "languages": {"c": {"tool": ["no-such-compiler"]}}})");
    for (const Outcome& outcome : {judge({"verify", "--references", "./plain"}), verify({"--references"})}) {
        EXPECT_EQ(outcome.status, 1) << outcome.err;
        EXPECT_TRUE(contains(outcome.out, "no reference solution was judged")) << outcome.out;
    }
}

TEST_F(Verify, FindsAReferenceThatTheManifestOmits) {
    write("solutions/twice/notes.md", "");
    write("solutions/twice/part.c", "");
    edit("solutions/twice/right.c", "#include <stdio.h>", "#include <stdio.h>\n#include \"part.c\"");
    EXPECT_EQ(verify({"--references"}).status, 0);
    write("solutions/twice/forgotten.c", "int main() {}");
    const Outcome outcome = verify({"--references"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_TRUE(contains(outcome.out, "forgotten.c: problem.json does not list it")) << outcome.out;
}

TEST_F(Verify, FindsAnUnknownPrerequisite) {
    edit("problems/twice/problem.json", R"("references")", R"("prerequisites": ["thrice"], "references")");
    const Outcome outcome = verify({"--references"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_TRUE(contains(outcome.out, R"(the prerequisite "thrice" names no other problem)")) << outcome.out;
}

TEST_F(Verify, KeepsTheCompilersOutputAndItsLine) {
    write("solutions/twice/right.c", "int main() {\n\n    oops;\n}\n");
    const verify::Verification result =
        verify::verify(shared_workbench(), Kit(dir()).load("twice"), {.references_only = true});
    const verify::Failure& failure = result.checks.at(0).failures.at(0);
    EXPECT_TRUE(failure.file.ends_with("right.c"));
    EXPECT_TRUE(contains(failure.compile_log, "oops"));
    EXPECT_EQ(failure.line, 3);
}

TEST_F(Verify, AnnotatesTheLineOfACompileError) {
    write("solutions/twice/right.c", "int main(void) {\n    return missing;\n}\n");
    env.insert(env.end(), {"GITHUB_ACTIONS=true", "GITHUB_WORKSPACE=" + dir().string(), "GITHUB_STEP_SUMMARY="});
    const Outcome outcome = verify({"--references"});
    EXPECT_TRUE(contains(outcome.out, "::error file=solutions/twice/right.c,line=2,")) << outcome.out;
}

TEST_F(Verify, FindsAnInvalidInput) {
    edit("testdata/twice.json", R"("input": "1\n")", R"("input": "01\n")");
    expect_failure({"twice, validator", "twice.json: case lowest: the validator rejects"});
}

TEST_F(Verify, FindsABoundThatNoCaseReaches) {
    edit("testdata/twice.json", R"("input": "1\n", "output": "2 1\n")", R"("input": "2\n", "output": "4 2\n")");
    expect_failure({"no case reaches the bound n = 1"});
}

TEST_F(Verify, FindsAGeneratorThatHasDriftedThoughItsOldDataIsCached) {
    ASSERT_EQ(judge({"cases", "--root", ".", "twice", "out"}).status, 0);
    edit("problems/twice/generator.c", "size > 9 ? 9", "size > 8 ? 8");
    expect_failure({"case highest", "the input of case highest does not match its pinned hash"});
}

TEST_F(Verify, FindsAWrongReference) {
    write("solutions/twice/other.c", read_file(dir() / "problems/twice/wrong/square.c", kMegabyte));
    edit("problems/twice/problem.json", R"({"file": "right.c"})", R"({"file": "right.c"}, {"file": "other.c"})");
    expect_failure({"other.c: case sample: expected AC, got WA"});
}

TEST_F(Verify, FindsABruteForceThatDisagrees) {
    write("problems/twice/brute.c", read_file(dir() / "problems/twice/wrong/square.c", kMegabyte));
    expect_failure({"brute.c: case sample: the brute force disagrees"});
}

TEST_F(Verify, FindsAWrongSolutionThatPassesOrFailsOtherwise) {
    write("problems/twice/wrong/square.c", read_file(dir() / "solutions/twice/right.c", kMegabyte));
    edit("problems/twice/problem.json", R"(["TLE"])", R"(["RE"])");
    expect_failure({"square.c: expected WA, got AC", "slow.c: case sample: expected RE, got TLE"});
}

TEST_F(Verify, FindsUndefinedBehaviourThatTheSanitizersDoNotSee) {
    edit("problems/twice/problem.json", R"({"file": "square.c", "verdicts": ["WA"]})",
         R"({"file": "square.c", "sanitizer": true})");
    write("problems/twice/wrong/square.c", read_file(dir() / "solutions/twice/right.c", kMegabyte));
    expect_failure({"square.c: expected WA or RE under the sanitizers, got AC"});
}

TEST_F(Verify, FindsAStatementWhoseSampleDiffers) {
    edit("problems/twice/statement.md", "6 3", "6 4");
    expect_failure({"statement.md: case sample: the statement's sample output differs"});
}

TEST_F(Verify, FindsACheckerThatAcceptsTooMuch) {
    edit("problems/twice/checker.c", "read != 2", "read == 0");
    expect_failure({"checker.c: case sample: the checker accepts empty output"});
    edit("problems/twice/checker.c", "read == 0", "read < 1");
    expect_failure({"the checker accepts truncated output"});
    edit("problems/twice/checker.c", "read < 1", "read < 0");
    expect_failure({"the checker accepts garbage output"});
}

TEST_F(Verify, UpdateFillsInAnswersAndPinsAndKeepsComments) {
    const std::string sound = read_file(dir() / "testdata/twice.json", kMegabyte);
    edit("testdata/twice.json", R"(, "output": "2 1\n")", " /* to do */");
    edit("testdata/twice.json", R"("input_sha256": "2)", R"("input_sha256": "3)");
    expect_failure({"case lowest: its answer or a pin is missing"});
    EXPECT_EQ(verify({"--update"}).status, 0);
    EXPECT_EQ(read_file(dir() / "testdata/twice.json", kMegabyte), sound);
    EXPECT_TRUE(contains(read_file(dir() / "testdata/twice.json.1.old", kMegabyte), "to do"));
}

TEST_F(Verify, SaysWhatItSkipsAndShardsProblems) {
    write("testdata/a<&\"b.json", R"({"cases": [{"input": "", "output": ""}]})");
    const Outcome outcome = verify({"--shard", "1/2", "--junit", "out.xml"});
    EXPECT_EQ(outcome.status, 1) << "it has no reference";
    EXPECT_TRUE(contains(outcome.out, "skipped validator: the problem has none")) << outcome.out;
    EXPECT_FALSE(contains(outcome.out, "twice"));
    EXPECT_TRUE(contains(read_file(dir() / "out.xml", kMegabyte), R"(name="a&lt;&amp;&quot;b")"));
    EXPECT_TRUE(contains(verify({"--shard", "2/2", "--references"}).out, "AC  right.c"));
}

TEST_F(Verify, GoesOnPastAProblemThatCannotBeRead) {
    write("testdata/broken.json", "{");
    const Outcome outcome = verify({"--references"});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_TRUE(contains(outcome.out, "broken.json: invalid JSON")) << outcome.out;
    EXPECT_TRUE(contains(outcome.out, "1 of 2 problems passed"));
}

}  // namespace
}  // namespace judge::testing
