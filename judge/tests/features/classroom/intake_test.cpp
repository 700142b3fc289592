#include <sys/stat.h>

#include "class_fixture.hpp"

namespace judge::testing {
namespace {

using Intake = ClassTest;

TEST_F(Intake, TakesLooseNamesAndSaysSo) {
    write("class/a/Double_It.PY", kDoubles);
    write("class/b/week 1/src/double-it.py", "\xEF\xBB\xBFn = int(input())\r\nprint(n * 2)\r\n");
    write("class/c/AddOne/main.py", kAddsOne);
    const JsonValue book = grade_json();
    EXPECT_EQ(results(book), (Lines{"a double-it AC", "b double-it AC", "c add-one AC"}));
    const std::vector<JsonValue> notes = book.at("notes").items();
    ASSERT_EQ(notes.size(), 2U);
    EXPECT_EQ(notes[0].at("note").text(), "taken as double-it");
    EXPECT_EQ(notes[1].at("file").text(), "c/AddOne/main.py");
}

TEST_F(Intake, ListsEveryFileThatItDoesNotJudge) {
    write("class/a/add-one.py", " \n");
    write("class/a/add-one.cpp", std::string("\177ELF\2\1\1\0\0\0", 10));
    write("class/a/add-one.c", std::string(4 * kMegabyte + 1, ' '));
    write("class/a/add-one.docx", "text");
    write("class/a/add-one.zip", "text");
    write("class/a/add-on.py", kAddsOne);
    write("class/a/.DS_Store", "text");
    write("class/__MACOSX/a/._add-one.py", "text");
    write("class/add-one.py", kAddsOne);
    fs::create_symlink("../add-one.py", dir() / "class/a/double-it.py");
    ASSERT_EQ(mkfifo((dir() / "class/a/double-it.c").c_str(), 0600), 0);
    const std::map<std::string, std::string> expected = {{"a/add-one.py", "empty"},
                                                         {"a/add-one.cpp", "binary"},
                                                         {"a/add-one.c", "4 MB"},
                                                         {"a/add-one.docx", "language: .docx"},
                                                         {"a/add-one.zip", "archive"},
                                                         {"a/add-on.py", "did you mean add-one"},
                                                         {"a/.DS_Store", "left by a system"},
                                                         {"__MACOSX/", "left by a system"},
                                                         {"add-one.py", "no student's folder"},
                                                         {"a/double-it.py", "link"},
                                                         {"a/double-it.c", "not a regular file"}};
    const JsonValue book = grade_json();
    std::map<std::string, std::string> found = reasons(book);
    EXPECT_EQ(found.size(), expected.size());
    EXPECT_EQ(results(book), Lines{});
    const std::string table = grade().out;
    for (const auto& [name, reason] : expected) {
        EXPECT_PRED2(contains, found[name], reason) << name;
        EXPECT_PRED2(contains, table, name + ": " + found[name]);
    }
}

TEST_F(Intake, PicksOneOfSeveralFilesByTheStatedRule) {
    for (const char* name :
         {"named/add-one/a.py", "named/z/z/z/add-one.py", "shallow/a/add-one.py", "shallow/Add_One.py",
          "exact/Add-One.py", "exact/add-one.py", "first/a/add-one.py", "first/b/add-one.py"}) {
        write(fs::path("class") / name, kAddsOne);
    }
    write("class/usable/add-one.cpp", "");
    write("class/usable/add-one.py", kAddsOne);
    const JsonValue book = grade_json();
    EXPECT_EQ(results(book, "file"), (Lines{"exact add-one exact/add-one.py", "first add-one first/a/add-one.py",
                                            "named add-one named/z/z/z/add-one.py",
                                            "shallow add-one shallow/Add_One.py", "usable add-one usable/add-one.py"}));
    EXPECT_EQ(reasons(book).size(), 5U);
    EXPECT_PRED2(contains, reasons(book)["first/b/add-one.py"], "first/a/add-one.py is judged instead");
}

TEST_F(Intake, NothingOfAHandoutIsJudgedInPlaceOfTheSolution) {
    write("kit/problems/double-it/problem.json", R"({"checker": {"kind": "testlib", "program": "check.py"}})");
    write("kit/problems/double-it/check.py",
          "import sys\nsys.exit(open(sys.argv[2]).read() != open(sys.argv[3]).read())\n");
    for (const std::string folder : {"class/a", "moodle/B_1_assignsubmission_file"}) {
        ASSERT_EQ(judge({"handout", "--root", "kit", "double-it", folder, "--language", "c"}).status, 0);
        write(folder + "/double-it.c", "// my name\r\n" + replace_all(file(folder + "/double-it.c"), "\n", "\r\n"));
    }
    write("class/a/src/double-it.py", kDoubles);
    write("moodle/B_1_assignsubmission_file/mine.py", kDoubles);
    EXPECT_EQ(results(grade_json()), Lines{"a double-it AC"});
    EXPECT_EQ(results(grade_json({"--site", "moodle", "--problem", "double-it"}, "moodle")),
              Lines{"B (1) double-it AC"});
}

TEST_F(Intake, OnlyTheTeachersSettingsFileIsRead) {
    write("half/1.in", "1\n");
    write("half/1.out", "0.5\n");
    write("class/a/half.py", "print(0.50000001)\n");
    const std::string lenient = R"({"checker": "float"})";
    write("class/a/judge.json", lenient);
    write("class/judge.json", "damaged");
    fs::copy(dir() / "half", dir() / "class/a/half");
    for (const char* problem : {"./half", "class/a/half"})
        EXPECT_EQ(results(grade_json({"--problem", problem})), Lines{"a half WA"});
    write("half/judge.json", lenient);
    EXPECT_EQ(results(grade_json({"--problem", "./half"})), Lines{"a half AC"});
}

TEST_F(Intake, AProblemWithSeveralAnswersNeedsAChecker) {
    write("pair/1.in", "3\n");
    write("pair/1.out", "1 2\n");
    write("pair/statement.md",
          "## Output\n\nPrint two numbers with that sum. If there are several answers, print any of them.\n");
    write("class/a/pair.py", "print(2, 1)\n");
    expect_refusal(grade({"--problem", "./pair"}), "checker");
}

TEST_F(Intake, ARosterGivesEveryoneARow) {
    write("class/ADA/add-one.py", kAddsOne);
    write("class/guest/add-one.py", kCrashes);
    write("class/roster.csv", "student\nAda\nabsent\n");
    const Outcome outcome = grade({"--roster", "class/roster.csv", "--csv", "-", "--feedback", "notes"});
    EXPECT_EQ(outcome.out, "student,add-one,solved,score\r\nabsent,,0,0\r\nAda,AC,1,100\r\nguest,RE,0,0\r\n");
    EXPECT_PRED2(contains, outcome.err, "guest: not on the roster");
    EXPECT_PRED2(contains, file("notes/absent.txt"), "add-one: no file to judge");
}

TEST_F(Intake, ChosenProblemsFixTheColumns) {
    write("class/a/double-it.py", kDoubles);
    write("class/a/echo.py", "print(input())\n");
    write("echo.json", R"({"cases": [{"input": "x\n", "output": "x\n"}]})");
    const Outcome outcome = grade({"--problem", "echo.json", "--problem", "add-one", "--csv", "-"});
    EXPECT_EQ(outcome.out, "student,echo,add-one,solved,score\r\na,AC,,1,100\r\n");
    EXPECT_PRED2(contains, outcome.err, "double-it is not in this assignment");
}

TEST_F(Intake, APatternReadsFlatNames) {
    write("class/doejo_12_345_add_one.py", kAddsOne);
    write("class/roeal_LATE_13_346_Double-It-1.py", kDoubles);
    write("class/index.html", "text");
    const JsonValue book = grade_json({"--pattern", "{student}_*_{problem}*"});
    EXPECT_EQ(results(book), (Lines{"doejo add-one AC", "roeal double-it AC"}));
    EXPECT_PRED2(contains, reasons(book)["index.html"], "--pattern");
    EXPECT_EQ(results(grade_json({"--pattern", "{student}_*", "--problem", "double-it"})),
              (Lines{"doejo double-it WA", "roeal double-it AC"}));
    expect_refusal(grade(), "see --pattern");
    expect_refusal(grade({"--pattern", "{student}_*"}), "exactly one --problem");
}

TEST_F(Intake, AZipGivesWhatItsFolderGives) {
    write("class/José/double-it.py", kDoubles);
    write("class/b/add-one.py", kCrashes);
    write("class/b/.DS_Store", "text");
    write("class/b/film.mp4", std::string(5 * kMegabyte, 'x'));
    fs::create_symlink("../José/double-it.py", dir() / "class/b/double-it.py");
    ASSERT_EQ(Process({"/usr/bin/zip", "-qry", "class.zip", "class"}, dir(), {}).wait().status, 0);
    EXPECT_EQ(grade({"--csv", "-"}, "class.zip").out, grade({"--csv", "-"}).out);
    const JsonValue again = grade_json({}, "class.zip");
    EXPECT_EQ(results(again, "cases_run"), (Lines{"b add-one 0", "José double-it 0"}));
    std::map<std::string, std::string> found = reasons(again);
    EXPECT_EQ(found.size(), 3U);
    for (const char* name : {"b/.DS_Store", "b/film.mp4", "b/double-it.py"}) EXPECT_NE(found[name], "") << name;
}

TEST_F(Intake, SeveralFilesComeOnlyFromTheStudentsOwnFolder) {
    const char* program = "import step\nprint(int(input()) + step.ONE)\n";
    write("class/a/add-one.py", program);
    write("class/a/step.py", "ONE = 1\n");
    EXPECT_EQ(results(grade_json()), Lines{"a add-one RE"});
    const JsonValue book = grade_json({"--several-files"});
    EXPECT_EQ(results(book), Lines{"a add-one AC"});
    EXPECT_TRUE(reasons(book).empty());
    write("class/a/step.py", "ONE = 2\n");
    EXPECT_EQ(results(grade_json({"--several-files"})), Lines{"a add-one WA"});

    write("flat/week/a_add-one.py", program);
    write("flat/week/b_add-one.py", kAddsOne);
    write("flat/week/step.py", "ONE = 1\n");
    EXPECT_EQ(results(grade_json({"--several-files", "--pattern", "{student}_{problem}"}, "flat")),
              (Lines{"a add-one RE", "b add-one AC"}));
}

TEST_F(Intake, AHeaderThatIsAHardLinkToAnAnswerIsWithheld) {
    write("echo/1.in", "1\n");
    write("echo/1.out", "2\n");
    for (const std::string student : {"a", "b"}) {
        write("class/" + student + "/echo.c",
              "#include <stdio.h>\nint main(void) { printf(\"%d\",\n#include \"two.h\"\n); }\n");
    }
    write("class/a/two.h", "2\n");
    fs::create_hard_link(dir() / "echo/1.out", dir() / "class/b/two.h");
    EXPECT_EQ(results(grade_json({"--problem", "./echo", "--several-files"})), (Lines{"a echo AC", "b echo CE"}));
}

TEST_F(Intake, AStudentsArchiveIsUnpackedOneLevel) {
    const auto zip = [&](const std::string& folder, const std::string& archive) {
        make_folders((dir() / archive).parent_path());
        ASSERT_EQ(Process({"/usr/bin/zip", "-0qr", dir() / archive, "."}, dir() / folder, {}).wait().status, 0);
    };
    write("work/add-one/main.py", "import helper\nprint(int(input()) + helper.ONE)\n");
    write("work/add-one/helper.py", "ONE = 1\n");
    write("work/film.mp4", std::string(5 * kMegabyte, 'x'));
    zip("work", "outer/week/a.zip");
    zip("work", "deep/work.zip");
    zip("deep", "outer/week/b.zip");
    write("outer/week/c.zip", "damaged");
    zip("outer", "class.zip");
    const JsonValue book = grade_json({"--several-files"}, "class.zip");
    EXPECT_EQ(results(book), Lines{"a add-one AC"});
    EXPECT_PRED2(contains, reasons(book)["b/work.zip"], "4 MB");
    EXPECT_PRED2(contains, reasons(book)["c.zip"], "damaged");
    EXPECT_EQ(grade_json({"--several-files"}, "class.zip").at("fingerprint").text(), book.at("fingerprint").text());

    write("small/double-it.py", kDoubles);
    zip("small", "moodle/A_1_assignsubmission_file/work.zip");
    zip("small", "moodle/B_2_assignsubmission_file/work.zip");
    write("moodle/B_2_assignsubmission_file/old/double-it/main.py", kCrashes);
    zip("small", "twice/inner.zip");
    zip("twice", "moodle/C_3_assignsubmission_file/work.zip");
    write("small/aid.py", kCrashes);
    zip("small", "flat/s1.zip");
    zip("small", "flat/s2.zip");
    EXPECT_EQ(results(grade_json({"--pattern", "{student}", "--problem", "double-it"}, "flat")),
              (Lines{"s1 double-it AC", "s2 double-it AC"}));
    const JsonValue moodle = grade_json({"--site", "moodle"}, "moodle");
    EXPECT_EQ(results(moodle), (Lines{"A (1) double-it AC", "B (2) double-it RE"}));
    EXPECT_PRED2(contains, reasons(moodle)["C_3_assignsubmission_file/work/inner.zip"], "not unpacked");
}

TEST_F(Intake, AProblemKeepsItsNameInAnyScript) {
    for (const std::string name : {"сумма", "café", "a+b"}) {
        write(name + "/1.in", "1\n");
        write(name + "/1.out", "2\n");
    }
    for (const char* name : {"a/Сумма.py", "a/cafe\xCC\x81.py", "a/A+B.py"}) write(fs::path("class") / name, kAddsOne);
    EXPECT_EQ(results(grade_json({"--problem", "./сумма", "--problem", "./café/", "--problem", "./a+b"})),
              (Lines{"a сумма AC", "a café AC", "a a-b AC"}));
}

TEST_F(Intake, ARostersTotalIsNoStudent) {
    write("class/Sum/add-one.py", kAddsOne);
    for (const char* roster :
         {"Sum\nTotal\n", "student,mark\nSum,1\nTOTAL:,1\n", "Student,ID,Section\nSum,1,\nAverage,1,\n"}) {
        const Outcome outcome = grade({"--roster", write("roster.csv", roster), "--csv", "-"});
        EXPECT_EQ(outcome.out, "student,add-one,solved,score\r\nSum,AC,1,100\r\n");
        EXPECT_PRED2(contains, outcome.err, "taken for a total");
    }
}

TEST_F(Intake, SourcesOfAnEarlierRunAreRemovedUnlessEdited) {
    for (const char* name : {"a/add-one.py", "b/add-one.py", "c/add-one.py", "c/double-it.py"})
        write(fs::path("class") / name, kAddsOne);
    grade_json({"--sources", "out"});
    write("out/add-one/b.py", "the teacher's notes");
    write("class/a/add-one.py", kCrashes);
    for (const char* student : {"class/b", "class/c"}) fs::remove_all(dir() / student);
    grade_json({"--sources", "out"});
    EXPECT_EQ(file("out/add-one/a.py"), kCrashes);
    EXPECT_EQ(file("out/add-one/b.py"), "the teacher's notes");
    EXPECT_FALSE(fs::exists(dir() / "out/add-one/c.py"));
    EXPECT_FALSE(fs::exists(dir() / "out/double-it"));
}

TEST_F(Intake, RefusesBadArguments) {
    expect_refusal(grade(), "class");
    write("broken.zip", "not a zip");
    expect_refusal(grade({}, "broken.zip"), "broken.zip");
    write("class/a/add-one.py", kAddsOne);
    write("roster.csv", "a\n");
    expect_refusal(grade({"--roster", "roster.csv", "--csv", "./roster.csv"}), "would overwrite");
    expect_refusal(grade({"--csv", "class"}), "folder");
    expect_refusal(grade({"--shard", "3/2"}), "--shard");
    expect_refusal(grade({"--explain"}), "--feedback");
    expect_refusal(grade({"--problem", "add-on"}), "add-one");
}

}  // namespace
}  // namespace judge::testing
