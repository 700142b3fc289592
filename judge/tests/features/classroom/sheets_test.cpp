#include "class_fixture.hpp"

namespace judge::testing {
namespace {

// The marks that go back to a course site. In every class here, the student A earns 30 of 100 points on double-it.
class Sheets : public ClassTest {
protected:
    static constexpr const char* kCanvasHeading = "Student,ID,SIS Login ID,Section,";

    Sheets() {
        write("canvas/astudent_11_901_double-it.py", kDoublesSmallOnes);
        write("blackboard/Lab_a_attempt_2020-01-02-03-04-05_double-it.py", kDoublesSmallOnes);
        write("moodle/Student A_1_assignsubmission_file/double-it.py", kDoublesSmallOnes);
    }

    Outcome run(const std::string& site, const std::string& roster, Lines options) const {
        for (const std::string& id : problems) options.insert(options.end(), {"--problem", id});
        options.insert(options.end(), {"--site", site, "--roster", write("roster.csv", roster)});
        return grade(options, site);
    }

    // The sheet with plain line ends, which a merge of the run's JSON must give too.
    std::string sheet(const std::string& site, const std::string& roster, Lines options) const {
        const Outcome outcome = run(site, roster, options);
        options.insert(options.begin(), {"merge", write("part.json", run(site, roster, {"--json"}).out)});
        EXPECT_EQ(judge(options).out, outcome.out);
        EXPECT_NE(outcome.out, "") << outcome.err;
        return replace_all(outcome.out, "\r\n", "\n");
    }

    static std::string canvas(const std::string& column, const std::string& points) {
        return kCanvasHeading + column + ",Current Score\n    Points Possible,,,," + points +
               ",(read only)\n\"A, Student\",11,a,S,,\n\"B, Élève\",12,b,S,,\n\"C, Student\",13,c,S,EX,\n";
    }

    Lines problems = {"double-it"};

    static std::string moodle(const std::string& maximum) {
        return "Identifier,Full name,Grade,Maximum Grade,Last modified (grade),Online text,Feedback comments\n"
               "Participant 1,Student A,,\"" +
               maximum + "\",-,=1+1,- tidy code\n";
    }
};

TEST_F(Sheets, CanvasGetsItsOwnColumnScaled) {
    write("canvas/guest_99_902_double-it.py", kDoubles);
    const std::string roster = canvas("Double It (77)", "10.00");
    EXPECT_EQ(sheet("canvas", roster, {"--points", "-"}),
              std::string(kCanvasHeading) +
                  "Double It (77),solved,score\nPoints Possible,,,,10,1,100\n\"A, Student\",11,a,S,3,0,30\n"
                  "\"B, Élève\",12,b,S,0,0,0\n\"C, Student\",13,c,S,EX,0,0\nguest (99),,,,10,1,100\n");
    EXPECT_EQ(sheet("canvas", roster, {"--upload", "-"}),
              std::string(kCanvasHeading) +
                  "Double It (77)\nPoints Possible,,,,10\n\"A, Student\",11,a,S,3\n\"B, Élève\",12,b,S,0\n"
                  "\"C, Student\",13,c,S,EX\n");
    EXPECT_PRED2(contains, run("canvas", roster, {}).out, "B, Élève: scores 0 for no work");
}

TEST_F(Sheets, TheTotalGoesIntoAChosenColumn) {
    write("canvas/astudent_11_902_add-one.py", kAddsOne);
    problems.emplace_back("add-one");
    const std::string roster = canvas("Lab (week 1) (77)", "20");
    expect_refusal(run("canvas", roster, {"--upload", "-"}), "Lab (week 1) (77)");
    EXPECT_PRED2(contains, sheet("canvas", roster, {"--upload", "-", "--column", "lab (week 1)"}),
                 "Lab (week 1) (77)\nPoints Possible,,,,20\n\"A, Student\",11,a,S,13\n");
    expect_refusal(run("canvas", roster, {"--column", "Lab"}), "--upload");
    expect_refusal(run("canvas", "student\na\n", {"--upload", "-"}), "export");
    expect_refusal(grade({"--roster", write("roster.csv", roster), "--points", "-"}, "canvas"), "--site canvas");
}

TEST_F(Sheets, BlackboardIsScaledOrRefused) {
    const auto roster = [](const std::string& points) {
        return "Last Name,Username,double-it [Total Pts: " + points + "] |7\nA,a,\nB,b,\n";
    };
    EXPECT_EQ(sheet("blackboard", roster("10 Score"), {"--upload", "-"}),
              "Last Name,Username,double-it [Total Pts: 10 Score] |7\nA,a,3\nB,b,0\n");
    for (const char* points : {"0 Text", "10 Percentage", "up to 10 Score", "10 Letter"})
        expect_refusal(run("blackboard", roster(points), {"--points", "-"}), points);
}

TEST_F(Sheets, AMaximumIsReadInAnyLocale) {
    for (const char* maximum : {"1000", "1,000.00", "1.000,00", "1\u00A0000,00", "1000,0"})
        EXPECT_PRED2(contains, run("moodle", moodle(maximum), {"--points", "-"}).out, "Student A,300,") << maximum;
}

TEST_F(Sheets, AnUnknownMaximumIsRefusedBeforeAnythingIsJudged) {
    const Lines options = {"--points", "points.csv", "--csv", "marks.csv", "--state", "state"};
    for (const char* maximum : {"1,000", "", "0.00", "ten", "1.0E+01"})
        expect_refusal(run("moodle", moodle(maximum), options), "how many points");
    expect_refusal(run("moodle", "Identifier,Grade,Scale\nParticipant 1,,\"Fail\nPass\"\n", options), "scale");
    expect_refusal(run("canvas", canvas("double-it (77)", ""), options), "double-it (77)");
    expect_refusal(run("canvas", canvas("double-it (77),Double it (78)", "5,5"), options), "same title");
    for (const char* name : {"points.csv", "marks.csv", "state"}) EXPECT_FALSE(fs::exists(dir() / name)) << name;
}

TEST_F(Sheets, MoodlesCommentsAreUnchangedOrLeftOut) {
    EXPECT_PRED2(contains, sheet("moodle", moodle("10.00"), {"--points", "-"}),
                 "3,10.00,-,'=1+1,- tidy code,30,0,30\n");
    EXPECT_EQ(sheet("moodle", moodle("10.00"), {"--upload", "-"}),
              "Identifier,Full name,Grade,Last modified (grade)\nParticipant 1,Student A,3,-\n");
}

TEST_F(Sheets, AJudgeErrorIsNoMarkInAnyOutput) {
    write("kit/problems/add-one/problem.json", R"({"checker": {"kind": "testlib", "program": "check.py"}})");
    write("kit/problems/add-one/check.py", "raise SystemExit(3)\n");
    write("canvas/astudent_11_902_add-one.py", kAddsOne);
    problems.emplace_back("add-one");
    const std::string roster = canvas("Lab (77)", "20");
    EXPECT_FALSE(contains(sheet("canvas", roster, {"--upload", "-", "--column", "Lab"}), "A, Student"));
    EXPECT_PRED2(contains, sheet("canvas", roster, {"--points", "-"}), "11,a,S,30,,,\n");
    EXPECT_PRED2(contains, sheet("canvas", roster, {"--csv", "-"}), "\"A, Student\",WA,JE,,\n");

    const Outcome table = run("canvas", roster, {"--feedback", "out"});
    EXPECT_EQ(table.status, 3);
    EXPECT_PRED2(contains, table.out, "?\n");
    EXPECT_PRED2(contains, table.err, "no mark");
    EXPECT_PRED2(contains, file("out/A, Student.txt"), "score not known");
    const JsonValue student = run("canvas", roster, {"--json"}).json().at("students").items().front();
    EXPECT_FALSE(student.find("score"));
    EXPECT_FALSE(student.at("results").items().back().find("score"));
}

TEST_F(Sheets, AStrayFileChangesNobodysMark) {
    write("canvas/blve_12_902_add-one.py", kAddsOne);
    write("canvas/blve_12_903_double-it.py", kDoublesSmallOnes);
    const std::string roster =
        replace_all(canvas("Lab (77),add-one (78),double-it (79)", "10,10,10"), "B, Élève", "B, Lve");
    EXPECT_PRED2(contains, sheet("canvas", roster, {"--upload", "-", "--column", "Lab"}),
                 "11,a,S,3\n\"B, Lve\",12,b,S,3\n");

    problems.clear();
    expect_refusal(run("canvas", roster, {"--upload", "-", "--column", "Lab"}), "--problem");
    for (const char* flag : {"--upload", "--points"}) expect_refusal(run("canvas", roster, {flag, "-"}), "--problem");
    for (const char* flag : {"--upload", "--points"})
        expect_refusal(run("moodle", moodle("10"), {flag, "-"}), "--problem");
    write("part.json", run("canvas", roster, {"--json"}).out);
    expect_refusal(judge({"merge", "part.json", "--upload", "-", "--column", "Lab"}), "--problem");
}

TEST_F(Sheets, WorkThatIsNotInTheDownloadEarnsNoZero) {
    const std::string worksheet =
        "Identifier,Full name,Status,Grade,Maximum Grade\nParticipant 1,Student A,Submitted for grading,9,10\n"
        "Participant 2,B,Submitted for grading,,10\nParticipant 3,C,No submission - Graded,9,10\n"
        "Participant 4,D,No submission,,10\n";
    EXPECT_EQ(sheet("moodle", worksheet, {"--upload", "-"}),
              "Identifier,Full name,Grade\nParticipant 4,D,0\nParticipant 1,Student A,3\n");
    const Outcome points = run("moodle", worksheet, {"--points", "-"});
    EXPECT_PRED2(contains, points.out, "C,No submission - Graded,9,10");
    for (const char* student : {"site for B: ", "site for C: "}) EXPECT_PRED2(contains, points.err, student);

    const std::string heading = "Last Name,Username,double-it [Total Pts: 10 Score] |7\n";
    const std::string grades = heading + "A,a,9\nB,b,Needs Grading\nC,c,9\nD,d,0.00\n";
    EXPECT_EQ(sheet("blackboard", grades, {"--upload", "-"}), heading + "A,a,3\nD,d,0\n");
    EXPECT_PRED2(contains, sheet("blackboard", grades, {"--points", "-"}), "C,c,9,");
    const std::string gradebook = replace_all(canvas("Lab (77)", "10"), "12,b,S,", "12,b,S,9");
    EXPECT_FALSE(contains(sheet("canvas", gradebook, {"--upload", "-", "--column", "Lab"}), "12,b"));
}

TEST_F(Sheets, AFileThatMayBeTheAnswerWithholdsTheMark) {
    problems.emplace_back("add-one");
    const auto is_uploaded_with = [&](const std::string& name, const std::string& text) {
        const fs::path extra = write("moodle/Student A_1_assignsubmission_file/" + name, text);
        const Outcome outcome = run("moodle", moodle("10"), {"--upload", "-"});
        fs::remove(extra);
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        EXPECT_NE(contains(outcome.out, "Student A"), contains(outcome.err, "site for Student A")) << name;
        return contains(outcome.out, "Student A");
    };
    for (const char* name : {"ad-one.py", "add-one.py.txt", "add-one.pdf", "work.rb", "work.rar", "work.zip",
                             "old/double-it.py", "mine.h"})
        EXPECT_FALSE(is_uploaded_with(name, kAddsOne)) << name;
    for (const char* name : {"notes.txt", "double-it.pdf", ".DS_Store", "__pycache__/a.py"})
        EXPECT_TRUE(is_uploaded_with(name, "text")) << name;
    EXPECT_TRUE(is_uploaded_with("add-one.py", ""));
    EXPECT_TRUE(is_uploaded_with("copy/double-it.py", kDoublesSmallOnes));
    EXPECT_FALSE(is_uploaded_with("../add-one.py", kAddsOne));

    write("moodle/Student A_1_assignsubmission_file/double-it.py", kDoubles);
    write("moodle/Student A_1_assignsubmission_file/add-one.py", kAddsOne);
    EXPECT_TRUE(is_uploaded_with("scratch.py", kAddsOne));
}

TEST_F(Sheets, AnEarlierAttemptWithholdsNothingButAnUnmatchedNameDoes) {
    write("blackboard/Lab_a_attempt_2020-01-01-03-04-05_double-it.py", kCrashes);
    const std::string roster = "Last Name,Username,double-it [Total Pts: 10 Score] |7\nA,a,\nB,b,\n";
    EXPECT_PRED2(contains, sheet("blackboard", roster, {"--upload", "-"}), "A,a,3\nB,b,0\n");
    write("class/a/double-it.py", kDoublesSmallOnes);
    write("class/bee/double-it.py", kDoubles);
    const Outcome outcome = grade({"--roster", write("roster.csv", roster), "--upload", "-"});
    EXPECT_TRUE(outcome.out.ends_with("|7\r\nA,a,3\r\n")) << outcome.out;
    EXPECT_PRED2(contains, outcome.err, "site for b: the work of bee");
}

TEST_F(Sheets, AShardCannotUpload) {
    expect_refusal(run("moodle", moodle("10"), {"--upload", "marks.csv", "--shard", "1/2"}), "judge merge");
    const Lines slurm = {source_root() / "scripts/slurm-submit", "2", "out", "grade", "moodle", "--upload=marks.csv"};
    expect_refusal(Process(slurm, dir(), {"PATH=/usr/bin:/bin"}).wait(), "judge merge");
}

TEST_F(Sheets, ACanvasGroupsOtherMembersGetNoZero) {
    fs::rename(dir() / "canvas/astudent_11_901_double-it.py", dir() / "canvas/team1_11_901_double-it.py");
    const Outcome outcome = run("canvas", canvas("double-it (77)", "10"), {"--upload", "-"});
    EXPECT_PRED2(contains, outcome.out, "11,a,S,3\r\n");
    EXPECT_FALSE(contains(outcome.out, "Élève"));
    EXPECT_PRED2(contains, outcome.err, "B, Élève: gets no mark");
    EXPECT_PRED2(
        contains,
        sheet("canvas", "Student,ID,Section,Group\nA,11,S,Team 1\nB,12,S,Team 1\nC,13,S,Team 2\n", {"--csv", "-"}),
        "A,WA,0,30\nB,WA,0,30\nC,,0,0\n");
}

TEST_F(Sheets, MoodleTeamsWithSimilarNamesStayApart) {
    fs::remove_all(dir() / "moodle");
    write("moodle/Team 1-12_2_assignsubmission_file/double-it.py", kDoubles);
    write("moodle/Team 11-2_1_assignsubmission_file/double-it.py", kDoublesSmallOnes);
    write("moodle/Default group_assignsubmission_file/double-it.py", kDoubles);
    const std::string roster =
        "Identifier,Full name,Group\nParticipant 1,A,Team 1-12\nParticipant 2,B,Team 11-2\n"
        "Participant 3,C,Default group\nParticipant 4,D,Renamed\n";
    const std::string marked = "student,double-it,solved,score\nA,AC,1,100\nB,WA,0,30\nC,AC,1,100\n";
    EXPECT_EQ(sheet("moodle", roster, {"--csv", "-"}), marked + "D,,0,0\n");
    // A team's id is not a participant's.
    write("moodle/Unknown_4_assignsubmission_file/double-it.py", kDoubles);
    EXPECT_EQ(sheet("moodle", roster, {"--csv", "-"}), marked + "Unknown (4),AC,1,100\n");
}

}  // namespace
}  // namespace judge::testing
