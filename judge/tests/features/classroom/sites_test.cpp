#include "class_fixture.hpp"
#include "features/classroom/intake.hpp"

namespace judge::testing {
namespace {

// Long enough to count as a copy. It doubles a number.
constexpr const char* kLong = R"(def twice(number):
    total = 0
    steps = [number, number]
    for step in steps:
        if step != 0 and len(steps) > 1:
            total = total + step
    return total
value = int(input())
answer = twice(value)
print(f"{answer}")
)";
constexpr const char* kDisguised = R"(# all my own work
def f(n):
	"""Doubles n."""
	s=0

	xs=[n,
	    n]  # twice
	for x in xs:
		if x!=0 and len(xs)>1:
			s=s+x
	return s
v=int(input())
a=f(v)
print(f"{a}")
)";

class Sites : public ClassTest {
protected:
    // The sheet of points with plain line ends, which two merged shards must give too.
    std::string points(const Lines& options, const std::string& source = "class") const {
        const auto run = [&](Lines more) {
            more.insert(more.end(), options.begin(), options.end());
            const Outcome outcome = grade(more, source);
            EXPECT_EQ(outcome.status, 0) << outcome.err;
            return outcome.out;
        };
        const std::string sheet = run({"--points", "-"});
        write("1.json", run({"--json", "--shard", "1/2"}));
        write("2.json", run({"--json", "--shard", "2/2"}));
        EXPECT_EQ(judge({"merge", "1.json", "2.json", "--points", "-"}).out, sheet);
        return decode_text(sheet);
    }

    // Those of the last call of `points`.
    Lines copies() const {
        Lines sets;
        for (const JsonValue& set : judge({"merge", "1.json", "2.json", "--json"}).json().at("copies").items()) {
            sets.push_back(join(set.at("students").texts(), "|") + set.text_or("reference", ""));
        }
        return sets;
    }

    void zip(const std::string& folder) const {
        ASSERT_EQ(Process({"/usr/bin/zip", "-qry", "../class.zip", "."}, dir() / folder, {}).wait().status, 0);
    }
};

TEST_F(Sites, MoodleKeepsNamesakesApartAndFillsItsWorksheet) {
    write("class/Student A_12_assignsubmission_file/lab_1_b/src/double-it.py", kLong);
    write("class/Student A_13_assignsubmission_file/double-it/main.py", kDoublesSmallOnes);
    write("class/Student B_14_assignsubmission_file_Double_It.py", kDisguised);
    write("class/Student C_15_assignsubmission_onlinetext/onlinetext.html", "text");
    zip("class");
    EXPECT_EQ(points({"--site", "moodle"}, "class.zip"),
              "student,double-it,solved,score\nStudent A (12),100,1,100\nStudent A (13),30,0,30\n"
              "Student B (14),100,1,100\nStudent C (15),,0,0\n");
    EXPECT_EQ(copies(), Lines{"Student A (12)|Student B (14)"});
    EXPECT_EQ(points({"--pattern", "{student}_{number}_*/{problem}"}),
              "student,double-it,solved,score\nStudent A (12),100,1,100\nStudent A (13),30,0,30\n");

    const std::string heading = "Identifier,Full name,Grade,Maximum Grade,Last modified (grade)";
    write("sheet.csv", heading +
                           "\nParticipant 13,Student A,,10.00,-\nParticipant 12,Student A,,10.00,-\n"
                           "Participant 99,Student B,,10.00,-\n");
    EXPECT_EQ(points({"--site", "moodle", "--roster", "sheet.csv", "--problem", "double-it"}),
              heading +
                  ",double-it,solved,score\nParticipant 12,Student A,10,10.00,-,100,1,100\n"
                  "Participant 13,Student A,3,10.00,-,30,0,30\nParticipant 99,Student B,0,10.00,-,,0,0\n"
                  "Student B (14),,,,,100,1,100\nStudent C (15),,,,,,0,0\n");
}

TEST_F(Sites, ANameThatFitsTwoStudentsIsGivenToNeither) {
    write("class/Student A_12_assignsubmission_file/add-one.py", kAddsOne);
    write("class/Student\u00A0B_13_assignsubmission_file/add-one.py", kAddsOne);
    write("export.csv",
          "First name,Last name,Email address,Course total\nStudent,A,a@x,-\nStudent,A,a2@x,-\nStudent,B,b@x,-\n");
    EXPECT_EQ(points({"--site", "moodle", "--roster", "export.csv"}),
              "First name,Last name,Email address,add-one,solved,score\n"
              "Student A (12),,,100,1,100\nStudent,B,b@x,100,1,100\n");
}

TEST_F(Sites, ATeamsWorkGoesToItsMembersAndIsNoCopy) {
    write("class/Red_12_assignsubmission_file/double-it.py", kLong);
    write("sheet.csv", "Identifier,Group,Grade\nParticipant 12,Blue,\nParticipant 13,Red,\nParticipant 14,Red,\n");
    EXPECT_EQ(points({"--site", "moodle", "--roster", "sheet.csv", "--problem", "double-it"}),
              "Identifier,Group,Grade,double-it,solved,score\nParticipant 12,Blue,0,,0,0\n"
              "Participant 13,Red,100,100,1,100\nParticipant 14,Red,100,100,1,100\n");
    EXPECT_EQ(copies(), Lines{});
}

TEST_F(Sites, CanvasGoesByIdAndGivesItsGradebookBack) {
    write("class/astudent_12_99_double-it.py", kCrashes);
    write("class/astudent_LATE_12_100_double-it-1.py", kLong);
    write("class/astudent_13_101_double_it.py", kDoublesSmallOnes);
    write("class/bstudent_14_102_double-it.py", kDisguised);
    write("export.csv",
          "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (5),Final Score\n,,,,,Manual Posting,\n"
          "    Points Possible,,,,,10,(read only)\n\"A, Student\",12,007,a1,S,1,1\n\"A, Student\",13,008,a2,S,1,1\n"
          "\"B,\u00A0Student\",14,009,b,S,1,1\n=1+1,15,010,c,S,,\n");
    const std::string sheet =
        "Student,ID,SIS User ID,SIS Login ID,Section,double-it,solved,score\nPoints Possible,,,,,100,1,100\n"
        "'=1+1,15,010,c,S,0,0,0\n\"A, Student\",12,007,a1,S,100,1,100\n\"A, Student\",13,008,a2,S,30,0,30\n"
        "\"B,\u00A0Student\",14,009,b,S,100,1,100\n";
    EXPECT_EQ(points({"--site", "canvas", "--roster", "export.csv"}), sheet);
    EXPECT_EQ(copies().size(), 1U);
    EXPECT_EQ(points({"--pattern", "{student}_*_{problem}*", "--roster", "export.csv"}), sheet);
    EXPECT_PRED2(contains, grade({"--site", "canvas"}).out, "double-it-1.py: handed in late");
    expect_refusal(grade(), "--site canvas");
    expect_refusal(grade({"--site", "moodle", "--roster", "export.csv"}), "--site canvas");

    write("blind/anon_Ab3x9_1_main.py", kAddsOne);
    write("blind/anon_Ab3x9_2_helper.py", kCrashes);
    write("blind/LATE_anon_Zz81q_3_x.py", kCrashes);
    EXPECT_EQ(results(grade_json({"--site", "canvas", "--problem", "add-one"}, "blind")),
              (Lines{"anon (Ab3x9) add-one AC", "anon (Zz81q) add-one RE"}));
}

TEST_F(Sites, CanvasSuffixesAreTakenOff) {
    for (const char* id : {"q2", "q21", "q2-3"})
        write(fmt::format("kit/testdata/{}.json", id), file("kit/testdata/add-one.json"));
    for (const char* name : {"a_1_1_q2-1.py", "a_1_2_q21-1.py", "b_2_3_q2-123e4567-e89b-42d3-a456-426614174000.py",
                             "c_3_4_Q2 (2)-1.py", "d_4_5_q2-12-1.py", "e_5_6_q2-3.py", "f_6_7_q2_3.py"})
        write(fs::path("class") / name, kAddsOne);
    const JsonValue book = grade_json({"--site", "canvas"});
    EXPECT_EQ(results(book),
              (Lines{"a (1) q2 AC", "a (1) q21 AC", "b (2) q2 AC", "c (3) q2 AC", "d (4) q2 AC", "f (6) q2-3 AC"}));
    EXPECT_PRED2(contains, reasons(book)["e_5_6_q2-3.py"], "for q2-3, or for q2");
}

TEST_F(Sites, BlackboardMarksTheLastAttempt) {
    write("class/Lab_1_s_a_attempt_2020-01-02-03-04-05_double-it.py", kCrashes);
    write("class/Lab_1_s_a_attempt_2020-01-10-01-00-00_Double_It.py", kLong);
    write("class/Lab_1_s_a_attempt_2020-01-10-01-00-00.txt", "Name: Student A (s_a)\r\nAssignment: Lab_1\r\n");
    write("class/Lab_1_s_b_attempt_2020-01-02-03-04-05_double-it.py", kDisguised);
    write("class/Lab_1_s_b_attempt_2020-01-02-03-04-05.txt", "Name: Student A (s_b)\nAssignment: Lab_1\n");
    EXPECT_EQ(points({"--site", "blackboard"}), "student,double-it,solved,score\ns_a,100,1,100\ns_b,100,1,100\n");
    EXPECT_EQ(copies(), Lines{"s_a|s_b"});
    EXPECT_EQ(points({"--pattern", "Lab_1_{student}_attempt_*_{problem}"}), points({"--site", "blackboard"}));
    write("export.xls",
          "Last Name\tFirst Name\tUsername\tLast Access\tDouble it [Total Pts: 100 Score] |7\n"
          "A\tStudent\ts_a\t\t\nA\tStudent\ts_b\t\t\n");
    EXPECT_EQ(points({"--site", "blackboard", "--roster", "export.xls"}),
              "Last Name,First Name,Username,Double it [Total Pts: 100 Score] |7,solved,score\n"
              "A,Student,s_a,100,1,100\nA,Student,s_b,100,1,100\n");
    expect_refusal(grade(), "--site blackboard");
}

TEST_F(Sites, GradescopeReadsItsIndex) {
    const auto entry = [&](int number, const char* sid, const char* email, const char* day, const char* program) {
        write(fmt::format("class/assignment_1_export/submission_{}/double-it.py", number), program);
        return fmt::format(
            "submission_{}:\n  :submitters:\n  - :name: Student A\n    :sid: {}\n    :email: {}\n"
            "  :created_at: 2020-01-{} 03:04:05.000000000 Z\n  :history:\n  - :submitters:\n    - :name: Other\n",
            number, sid, email, day);
    };
    write("class/assignment_1_export/submission_metadata.yml",
          "---\n" + entry(11, "'007'", "a@x", "02", kCrashes) + entry(12, "'007'", "a@x", "09", kLong) +
              entry(13, "", "a2@x", "02", kDisguised) + "  :output: " + std::string(5 * kMegabyte, 'x') + '\n');
    zip("class");
    EXPECT_EQ(points({"--site", "gradescope"}, "class.zip"),
              "student,double-it,solved,score\nStudent A (007),100,1,100\nStudent A (a2@x),100,1,100\n");
    EXPECT_EQ(copies().size(), 1U);
    write("export.csv", "Name,SID,Email,Total Score\nStudent A,,a2@x,\nStudent A,007,a@x,\n");
    EXPECT_EQ(points({"--site", "gradescope", "--roster", "export.csv"}),
              "Name,SID,Email,double-it,solved,score\nStudent A,007,a@x,100,1,100\nStudent A,,a2@x,100,1,100\n");
    fs::remove(dir() / "class/assignment_1_export/submission_metadata.yml");
    expect_refusal(grade({"--site", "gradescope"}), "submission_metadata.yml");
}

TEST_F(Sites, GithubTakesTheTitleOffEachClone) {
    write("class/hw-1-submissions/hw-1-st-a/src/double-it.py", kLong);
    write("class/hw-1-submissions/hw-1-st-a/.git/HEAD", "text");
    write("class/hw-1-submissions/hw-1-st-b/double-it.py", kDisguised);
    const std::string sheet = "student,double-it,solved,score\nst-a,100,1,100\nst-b,100,1,100\n";
    EXPECT_EQ(points({"--site", "github"}), sheet);
    EXPECT_EQ(copies(), Lines{"st-a|st-b"});
    EXPECT_EQ(points({"--pattern", "hw-1-{student}/{problem}"}), sheet);
    fs::rename(dir() / "class/hw-1-submissions", dir() / "clones");
    write("roster.csv",
          "identifier,github_username,github_id,name\nStudent A,ST-A,1,\nStudent A,st-b,2,\nStudent C,,,\n");
    EXPECT_EQ(points({"--site", "github", "--roster", "roster.csv", "--sources", "out"}, "clones"),
              "identifier,github_username,github_id,name,double-it,solved,score\n"
              "Student A,ST-A,1,,100,1,100\nStudent A,st-b,2,,100,1,100\nStudent C,,,,,0,0\n");
    EXPECT_EQ(file("out/double-it/st-b.py"), kDisguised);
}

TEST_F(Sites, APatternsNumberIsAnIdUnlessTwoNamesShareIt) {
    write("class/a_1_add-one.py", kAddsOne);
    write("class/a_2_double-it.py", kDoubles);
    const Lines options = {"--pattern", "{student}_{number}_{problem}"};
    EXPECT_EQ(results(grade_json(options)), (Lines{"a (1) add-one AC", "a (2) double-it AC"}));
    write("class/b_1_add-one.py", kAddsOne);
    EXPECT_EQ(results(grade_json(options)), (Lines{"a double-it AC", "a add-one AC", "b add-one AC"}));
    write("class/b_10_add-one.py", kCrashes);
    write("class/b_9_add-one.py", kAddsOne);
    EXPECT_EQ(results(grade_json(options)).back(), "b add-one RE");
}

TEST_F(Sites, APatternFindsTheLastAttemptAndKeepsAnIdWhole) {
    write("class/a 2020-01-02T09.00.00 add-one.py", kCrashes);
    write("class/a 2020-01-02T10.00.00 add-one.py", kAddsOne);
    EXPECT_EQ(results(grade_json({"--pattern", "{student} * {problem}"})), Lines{"a add-one AC"});
    write("late/a_12_1_add-one.py", kCrashes);
    write("late/a_LATE_12_3_add-one.py", kAddsOne);
    write("late/a_13_2_add-one.py", kCrashes);
    EXPECT_EQ(results(grade_json({"--pattern", "{student}_{number}_{number}_{problem}"}, "late")),
              (Lines{"a (12) add-one AC", "a (13) add-one RE"}));
}

TEST_F(Sites, NamesInALegacyEncodingAreReadOrRefused) {
    write("class/\xBC\xD7\xD2\xD2/add-one.py", kAddsOne);
    write("class/\xD6\xA3\xCE\xB0/add-one.py", kAddsOne);  // valid UTF-8 too
    write("roster.txt", "甲乙\n郑伟\n");
    zip("class");
    EXPECT_EQ(results(grade_json({"--roster", "roster.txt", "--encoding", "GBK"}, "class.zip"), "file"),
              (Lines{"甲乙 add-one 甲乙/add-one.py", "郑伟 add-one 郑伟/add-one.py"}));
    expect_refusal(grade(), "--encoding");
    EXPECT_PRED2(contains, grade({"--encoding", "gbk"}).out, "甲乙");
    expect_refusal(grade({"--roster", "roster.txt"}), "--encoding");
    expect_refusal(grade({"--encoding", "none"}), "iconv");
}

TEST_F(Sites, CopiesLeaveOutTheStarterAndShortProgramsButNotTheReference) {
    write("kit/problems/double-it/problem.json",
          R"({"references": [{"file": "own.py"}], "input": [{"name": "n", "type": "line"}]})");
    write("kit/solutions/double-it/own.py", kLong);
    ASSERT_EQ(judge({"start", "double-it", "--root", "kit", "--language", "c"}).status, 0);
    ASSERT_NE(classroom::outline(file("double-it.c"), Languages::shipped().by_id("c")), "");
    write("class/a/double-it.py", kDisguised);
    for (const std::string student : {"b", "c"}) {
        write("class/" + student + "/double-it.c", file("double-it.c"));
        write("class/" + student + "/add-one.py", kAddsOne);
    }
    const std::vector<JsonValue> sets = grade({"--json"}).json().at("copies").items();
    ASSERT_EQ(sets.size(), 1U);
    EXPECT_EQ(sets[0].at("students").texts(), Lines{"a"});
    EXPECT_EQ(sets[0].at("reference").text(), "own.py");
}

TEST(Outline, ChangesWithAnythingButCommentsSpacingAndNames) {
    const Languages languages = Languages::shipped();
    const auto python = [&](const std::string& text) { return classroom::outline(text, languages.by_id("python")); };
    ASSERT_NE(python(kLong), "");
    EXPECT_EQ(python(kLong), python(kDisguised));
    const std::pair<const char*, const char*> edits[] = {
        {"if step", "while step"}, {"> 1", "> 2"}, {"total + step", "step + total"}, {"    return", "        return"}};
    for (const auto& [from, to] : edits) EXPECT_NE(python(kLong), python(replace_all(kLong, from, to))) << to;

    const auto c = [&](const std::string& text) { return classroom::outline(kLong + text, languages.by_id("c")); };
    EXPECT_EQ(c("puts(\"//\"); /* it's */ x = '\"'; // end"), c("puts ( \"//\" ) ;y='\"';"));
    EXPECT_NE(c("puts(\"// a\");"), c("puts(\"// b\");"));
}

TEST_F(Sites, PointsLeaveAJudgeErrorBlankAndOverwriteNoInput) {
    write("kit/problems/add-one/problem.json", R"({"checker": {"kind": "testlib", "program": "check.py"}})");
    write("kit/problems/add-one/check.py", "raise SystemExit(3)\n");
    write("class/a/add-one.py", kAddsOne);
    EXPECT_EQ(grade({"--points", "-"}).out, "student,add-one,solved,score\r\na,,,\r\n");
    write("roster.csv", "a\n");
    expect_refusal(grade({"--roster", "roster.csv", "--points", "roster.csv"}), "would overwrite");
    expect_refusal(grade({"--csv", "x.csv", "--points", "./x.csv"}), "cannot share");
    expect_refusal(grade({"--site", "other"}), "blackboard");
}

}  // namespace
}  // namespace judge::testing
