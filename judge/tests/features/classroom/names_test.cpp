#include "features/classroom/names.hpp"

#include <algorithm>

#include "features/classroom/gradebook.hpp"
#include "features/classroom/name_pattern.hpp"
#include "features/classroom/roster.hpp"
#include "tests/common/testing.hpp"

namespace judge::classroom {
namespace {

using Names = std::set<std::string>;

Names roster_names(const std::string& file_name, const std::string& bytes) {
    const TempDir folder;
    write_file(folder.path() / file_name, bytes);
    const Roster roster(folder.path() / file_name);
    Names names;
    for (const Roster::Entry& entry : roster.entries()) names.insert(entry.student);
    return names;
}

std::string match_name(const std::string& pattern, const std::string& path) {
    const ProblemNames problems({"pattern-search", "multi-pattern-search", "censor"});
    const auto match = NamePattern(pattern).match(path, {}, [&](auto part) { return !problems.find(part).empty(); });
    return match ? match->student + "|" + problems.find(match->problem) : "no match";
}

TEST(Names, AccentsAreComposedAndControlsEscaped) {
    EXPECT_EQ(plain_name("Jose\xCC\x81"), "José");
    EXPECT_EQ(plain_name("\u06CC\u200C\u0631"), "\u06CC\u200C\u0631");
    EXPECT_EQ(plain_name("a\nb\x1b[2J\xFF"), "a\\x0ab\\x1b[2J\\xff");
}

TEST(Names, StudentsSortWithoutCaseOrAccents) {
    std::vector<std::string> names = {"zoe", "Émile", "Fay", "adam", "Ed"};
    std::ranges::sort(names, student_before);
    EXPECT_EQ(names, (std::vector<std::string>{"adam", "Ed", "Émile", "Fay", "zoe"}));
}

TEST(Names, AnAmbiguousSpellingFitsNoProblem) {
    const ProblemNames names({"a-b", "a_b", "pattern-search"});
    EXPECT_EQ(names.find("Pattern_Search"), "pattern-search");
    EXPECT_EQ(names.find("PatternSearch"), "pattern-search");
    EXPECT_EQ(names.find("a_b"), "a_b");
    EXPECT_EQ(names.find("AB"), "");
}

TEST(Names, FeedbackFilesStayInTheirFolderAndApart) {
    EXPECT_EQ(feedback_file_name("José"), "José.txt");
    EXPECT_EQ(feedback_file_name("../x").find('/'), std::string::npos);
    EXPECT_NE(feedback_file_name("a/b"), feedback_file_name("a:b"));
    EXPECT_LT(feedback_file_name(std::string(400, 'x')).size(), 255U);
}

TEST(CsvField, StaysTextInASpreadsheet) {
    for (const std::string text : {"=1+1", "+1", "-x", "@sum", "007", "1-2", "1e5", "123456789012"}) {
        EXPECT_EQ(csv_text_field(text), "'" + text);
    }
    for (const std::string text : {"José", "12345", "e5", "O'Neil", "<b>"}) EXPECT_EQ(csv_text_field(text), text);
    EXPECT_EQ(csv_text_field("a,\"b\""), "\"a,\"\"b\"\"\"");
    EXPECT_EQ(csv_text_field(" =1"), "\"' =1\"");
}

TEST(NamePattern, ReadsTheNamesOfCourseSites) {
    EXPECT_EQ(match_name("{student}_*_{problem}*", "doejo_LATE_12_345_Multi_Pattern_Search-1.cpp"),
              "doejo|multi-pattern-search");
    EXPECT_EQ(match_name("{student}_{number}_*/{problem}", "week 1/Jo Doe_12_assignsubmission_file/censor.py"),
              "Jo Doe|censor");
    EXPECT_EQ(match_name("*_{student}_attempt_*_{problem}", "Lab 1_jdoe_attempt_2020-01-02-03-04-05_censor.c"),
              "jdoe|censor");
    EXPECT_EQ(match_name("{student}_{problem}.{ext}", "jo_doe_pattern_search.cpp"), "jo_doe|pattern-search");
    EXPECT_EQ(match_name("{student}_{number}_{problem}", "jo_x_censor.cpp"), "no match");
}

TEST(NamePattern, ManyWildcardsStillEnd) {
    EXPECT_EQ(match_name("{student}*a*a*a*a*a*a*a*a*a*a*a*a*b", std::string(200, 'a')), "no match");
}

TEST(NamePattern, RefusesWhatCannotNameAStudent) {
    for (const char* text : {"", "{problem}", "{student}{student}", "{student}_{name}", "{student"}) {
        EXPECT_THROW(NamePattern{text}, InputError) << text;
    }
}

TEST(Roster, ReadsListsAndTablesAsTheyAreSaved) {
    const Names both = {"Doe, Jo", "José"};
    EXPECT_EQ(roster_names("r.txt", "\xEF\xBB\xBF Doe, Jo \r\n\r\nJose\xCC\x81"), both);
    EXPECT_EQ(roster_names("r.csv", "id,Student\n1,\"Doe, Jo\"\n,\n2,José\n"), both);
    EXPECT_EQ(roster_names("r.csv", "id;student\n1;Doe, Jo\n2;José\n"), both);
    EXPECT_EQ(roster_names("r.csv", "sep=;\nTerm 1;\n\nid;student\n1;Doe, Jo\n2;José\n"), both);
    EXPECT_EQ(roster_names("r.tsv", "student\tid\nDoe, Jo\t1\nJosé\t2\n"), both);
    EXPECT_EQ(roster_names("r.csv", "name\n\"Doe, Jo\"\nJosé\n"), both);
    EXPECT_EQ(roster_names("r.csv", "Student,ID,Quiz\n  Points Possible,,5\n\"Doe, Jo\",1,\nJosé,,\n"), both);
    EXPECT_EQ(roster_names("r.csv", "Student,ID,Section\n\u00A0Points\u00A0possible,,\nJo,1,\n"), Names{"Jo"});
    EXPECT_EQ(roster_names("r.csv", "Student,ID,Section\nJo,1.0,\nJo,2.0,\n"), (Names{"Jo (1)", "Jo (2)"}));
    EXPECT_EQ(roster_names("r.txt", std::string("\xFF\xFEJ\0\xE9\0", 6)), Names{"Jé"});
}

TEST(Roster, RefusesWhatItWouldHaveToGuess) {
    for (const char* text : {"", "a\na\n", "first,last\na,b\n", "student\n\"a\n", "student,id\n,1\n", "Jos\xE9\n"}) {
        EXPECT_THROW(roster_names("r.csv", text), InputError) << text;
    }
}

}  // namespace
}  // namespace judge::classroom
