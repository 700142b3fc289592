#include <csignal>

#include "class_fixture.hpp"

namespace judge::testing {
namespace {

class Grading : public ClassTest {
protected:
    Grading() {
        write("class/a/double-it.py", kDoubles);
        write("class/a/add-one.py", kAddsOne);
        write("class/b/double-it.py", kDoublesSmallOnes);
    }

    // For a's double-it, a's add-one and b's double-it.
    std::string cases_run(const Lines& options = {}) const {
        std::string counts;
        for (const std::string& line : results(grade_json(options), "cases_run")) counts += line.back();
        return counts;
    }

    std::vector<fs::path> saved_files() const {
        std::vector<fs::path> files;
        std::error_code absent;
        for (const fs::directory_entry& entry : fs::recursive_directory_iterator(dir() / "state", absent)) {
            if (entry.path().extension() == ".json") files.push_back(entry);
        }
        return files;
    }
};

TEST_F(Grading, WritesATableAndTheSameCsvForAnyJobs) {
    write("class/=1+1/add-one.c", "not C\n");
    write("class/Zoe\xCC\x88/add-one.py", kCrashes);
    const Outcome outcome = grade({"--jobs", "1", "--csv", "one.csv"});
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_EQ(outcome.out,
              "student  double-it  add-one  solved   score\n"
              "=1+1     -          CE            0       0\n"
              "a        AC         AC            2     200\n"
              "b        WA         -             0      30\n"
              "Zoë      -          RE            0       0\n");
    EXPECT_EQ(file("one.csv"),
              "\xEF\xBB\xBFstudent,double-it,add-one,solved,score\r\n"
              "'=1+1,,CE,0,0\r\na,AC,AC,2,200\r\nb,WA,,0,30\r\nZoë,,RE,0,0\r\n");
    EXPECT_EQ(grade({"--jobs", "4", "--fresh", "--csv", "-"}).out, file("one.csv"));
}

TEST_F(Grading, FeedbackShowsCasesOnlyWhenAskedTo) {
    write("class/b/notes.txt", "text");
    grade({"--feedback", "class/feedback"});
    const std::string plain = file("class/feedback/b.txt");
    for (const char* part : {"double-it: WA", "30 of 100 points", "b/notes.txt"}) EXPECT_PRED2(contains, plain, part);
    for (const char* secret : {"777", "1554", "hidden", "a/"}) EXPECT_FALSE(contains(plain, secret)) << secret;

    EXPECT_EQ(grade_json({"--feedback", "class/feedback", "--explain"}).at("students").items().size(), 2U);
    for (const char* part : {"777", "1554"}) EXPECT_PRED2(contains, file("class/feedback/b.txt"), part);
    grade({"--feedback", "class/feedback"});
    EXPECT_EQ(file("class/feedback/b.txt"), plain);
}

TEST_F(Grading, FeedbackExplainsACrash) {
    write("class/c/add-one.py", "number = int(input())\nprint([0][number])\n");
    grade({"--feedback", "feedback", "--explain"});
    const std::string text = file("feedback/c.txt");
    EXPECT_PRED2(contains, text, "add-one: RE");
    EXPECT_PRED2(contains, text, "line 2");
    EXPECT_FALSE(contains(text, dir().string()));
}

TEST_F(Grading, JudgesAgainOnlyWhatAChangeAffects) {
    EXPECT_EQ(cases_run(), "212");
    EXPECT_EQ(cases_run(), "000");
    write("class/a/add-one.py", kCrashes);
    EXPECT_EQ(cases_run(), "010");
    write_double_cases("54");
    EXPECT_EQ(cases_run(), "202");
    EXPECT_EQ(results(grade_json()), (Lines{"a double-it WA", "a add-one RE", "b double-it AC"}));
    write_double_manifest(1000, 20);
    EXPECT_EQ(cases_run(), "202");
    EXPECT_PRED2(contains, grade({"--csv", "-"}).out, "a,WA,RE,0,30\r\nb,AC,,1,50\r\n");
    write_double_manifest(2000, 20);
    EXPECT_EQ(cases_run(), "202");
    EXPECT_EQ(cases_run({"--fresh"}), "212");
    EXPECT_EQ(cases_run({"--memory-limit", "200"}), "212");
}

TEST_F(Grading, AChangeOfScoringIsNotHiddenBySavedResults) {
    write("class/c/double-it.py", "print(1554)\n");
    const auto score_of_c = [&](const std::string& fields, const std::string& large) {
        write("kit/problems/double-it/problem.json",
              fmt::format(
                  R"({{{} "groups": [{{"name": "samples", "points": 30}}, {{"name": "large", "points": 70 {}}}]}})",
                  fields, large));
        return grade_json({"--feedback", "out"}).at("students").items().back().at("score").number(0, 100);
    };
    EXPECT_EQ(score_of_c("", ""), 70);
    EXPECT_EQ(score_of_c("", R"(, "requires": ["samples"])"), 0);
    EXPECT_PRED2(contains, file("out/c.txt"), "0 of 70 points; it requires samples");

    write("kit/problems/double-it/half.py", "import sys\nprint('points 0.5', file=sys.stderr)\nsys.exit(7)\n");
    const std::string checker = R"("checker": {"kind": "testlib", "program": "half.py", "max_score": 1},)";
    EXPECT_EQ(score_of_c(checker, ""), 50);
    EXPECT_EQ(score_of_c(checker, R"(, "scoring": "sum")"), 50);
    EXPECT_PRED2(contains, file("out/c.txt"), "35 of 70 points");
}

TEST_F(Grading, FinishesTheRestAfterAKill) {
    // The last program sleeps for longer than the test waits, so the kill always finds it running.
    write("class/c/add-one.py", "import time\ntime.sleep(100)\n");
    Process first = start_judge(grade_arguments({"--state", "state", "--time-limit", "100000", "--jobs", "1"}));
    ASSERT_TRUE(eventually([&] { return saved_files().size() == 3; }));
    first.signal(SIGKILL);
    EXPECT_EQ(first.wait().status, 128 + SIGKILL);
    write("class/c/add-one.py", kAddsOne);
    EXPECT_EQ(cases_run({"--state", "state", "--time-limit", "100000"}), "0001");
}

TEST_F(Grading, JudgesAgainWhereASavedResultIsDamaged) {
    EXPECT_EQ(cases_run({"--state", "state"}), "212");
    for (const fs::path& saved : saved_files()) fs::resize_file(saved, fs::file_size(saved) / 2);
    EXPECT_EQ(cases_run({"--state", "state"}), "212");
}

TEST_F(Grading, JudgesAgainOnceAMissingModuleIsInstalled) {
    const fs::path library = write("library/other.py", "").parent_path();
    write_file(
        settings_path(),
        fmt::format(
            R"({{"languages": {{"python": {{"readable": ["{{data}}/launch.py", "{0}"], "env": ["PYTHONPATH={0}"]}}}}}})",
            library.string()));
    write("class/a/add-one.py", "import step\nprint(int(input()) + step.ONE)\n");
    EXPECT_EQ(results(grade_json({"--problem", "add-one"})), Lines{"a add-one RE"});
    EXPECT_EQ(cases_run({"--problem", "add-one"}), "0");
    write("library/step.py", "ONE = 1\n");
    EXPECT_EQ(results(grade_json({"--problem", "add-one"})), Lines{"a add-one AC"});
}

TEST_F(Grading, AMissingCompilerIsAJudgeErrorForThatLanguageAlone) {
    write_file(settings_path(), R"({"languages": {"c": {"tool": ["no-such-compiler"]}}})");
    write("class/b/add-one.c", "int main(void) {}\n");
    const Outcome outcome = grade({"--problem", "add-one", "--json"});
    EXPECT_EQ(outcome.status, 3);
    EXPECT_EQ(results(outcome.json()), (Lines{"a add-one AC", "b add-one JE"}));
}

TEST_F(Grading, ASavedFailureKeepsItsBytes) {
    write("class/b/double-it.py", "import sys\nsys.stdout.buffer.write(b'\\xff\\xc3\\xa9')\n");
    const Lines options = {"--feedback", "out", "--hints", "--problem", "double-it"};
    const auto failure = [&] {
        grade_json(options);
        const std::string text = file("out/b.txt");
        return text.substr(text.find("expected"));
    };
    const std::string first = failure();
    EXPECT_PRED2(contains, first, "\\xffé");
    EXPECT_EQ(failure(), first);
}

TEST_F(Grading, AJudgeErrorIsReportedAndNotSaved) {
    write("kit/problems/add-one/problem.json",
          R"({"order": 2, "checker": {"kind": "testlib", "program": "check.py"}})");
    write("kit/problems/add-one/check.py", "raise SystemExit(3)\n");
    const Outcome outcome = grade({"--state", "state", "--json"});
    EXPECT_EQ(outcome.status, 3);
    EXPECT_PRED2(contains, outcome.err,
                 "(JE): these files have no mark. Fix the cause and grade again\n  a/add-one.py");
    EXPECT_EQ(results(outcome.json()), (Lines{"a double-it AC", "a add-one JE", "b double-it WA"}));
    EXPECT_EQ(saved_files().size(), 2U);
}

TEST_F(Grading, ASubmissionCannotSeeOrChangeAnother) {
    write("class/c/add-one.py", fmt::format(R"(import os
for attempt in (lambda: open("{0}/a/add-one.py"), lambda: open("{0}/b/double-it.py", "w"), lambda: os.listdir("{0}")):
    try:
        attempt()
        print("reached")
    except OSError:
        pass
print(2)
)",
                                            (dir() / "class").string()));
    const std::string program = "int puts(const char*);\nint main(void) { puts(\"2\"); }\n";
    write("class/d/main.h", program);
    write("class/d/add-one.c", "#include \"main.h\"\n");
    write("class/e/add-one.c", "#include \"../d/main.h\"\n");
    write("class/f/add-one.c", fmt::format("#include \"{}\"\n", (dir() / "class/d/main.h").string()));
    const JsonValue book = grade_json({"--problem", "add-one"});
    EXPECT_EQ(results(book), (Lines{"a add-one AC", "c add-one AC", "d add-one CE", "e add-one CE", "f add-one CE"}));
    EXPECT_TRUE(reasons(book).contains("d/main.h"));
    EXPECT_EQ(file("class/b/double-it.py"), kDoublesSmallOnes);

    write("flat/main.h", program);
    write("flat/e_add-one.c", "#include \"main.h\"\n");
    EXPECT_EQ(results(grade_json({"--pattern", "{student}_{problem}"}, "flat")), Lines{"e add-one CE"});
}

}  // namespace
}  // namespace judge::testing
