#include <sys/stat.h>

#include "features/formats/archive.hpp"
#include "platform/support/text.hpp"
#include "tests/features/formats/fixture.hpp"

namespace judge::testing {
namespace {

using CaseFolder = ImportTest;
using Archive = ImportTest;

const Files kTwoSums = {{"1.in", "2 2\n"}, {"1.out", "4\n"}, {"2.in", "2 3\n"}, {"2.out", "5\n"}};

TEST_F(CaseFolder, IsJudgedAndImported) {
    tree("my cases", kTwoSums);
    expect_judges_sums("my cases");
}

TEST_F(CaseFolder, AnotherJudgesSettingsAreNamed) {
    load(tree("plain", kTwoSums));
    EXPECT_EQ(notices, "");
    tree("hydro", with(beneath("testdata/", with(kTwoSums, {{"config.yaml", "memory: 64m\n"}})),
                       {{"problem.yaml", "title: Sum\n"}}));
    tree("dmoj", {{"init.yml", "archive: d.zip\n"}});
    archive("dmoj/d.zip", kTwoSums);
    archive("uoj.zip", beneath("1/", with(kTwoSums, {{"problem.conf", "time_limit 2\n"}})));
    for (const auto& [source, file] :
         {std::pair{"hydro", "config.yaml"}, {"dmoj", "init.yml"}, {"uoj.zip", "problem.conf"}}) {
        load(source);
        EXPECT_HAS(notices, file + std::string(": not read"));
    }
    EXPECT_HAS(notices, "--memory-limit");
}

TEST_F(Archive, OneThatIsDamagedIsRefused) {
    tree("sums", kTwoSums);
    ASSERT_EQ(python(R"(
import bz2, gzip, io, lzma, tarfile
whole = io.BytesIO()
with tarfile.open(fileobj=whole, mode="w", format=tarfile.USTAR_FORMAT, bufsize=1 << 20) as tar:
    for name in ["1.in", "1.out", "2.in", "2.out"]:
        tar.add("sums/" + name, name)
whole = whole.getvalue() + bytes(1 << 20)
stored = gzip.compress(whole, 0)
files = {"good.tar": whole, "good.tgz": stored, "good.tar.xz": lzma.compress(whole, preset=0), "good.tar.bz2": bz2.compress(whole),
         "cut.tar": whole[:2048], "cut.tgz": gzip.compress(whole[:2048]), "hole.tar": whole[:2048] + bytes(1024) + whole[3072:],
         "flipped.tgz": stored.replace(b"2 3", b"2 7"), "ends.tgz": stored[:-4], "ends.tar.xz": lzma.compress(whole, preset=0)[:-20]}
for name, data in files.items():
    open(name, "wb").write(data)
)")
                  .status,
              0);
    for (const char* name : {"good.tar", "good.tgz", "good.tar.xz", "good.tar.bz2"})
        EXPECT_EQ(load(name).cases.size(), 2U);
    for (const char* name : {"cut.tar", "cut.tgz", "hole.tar", "flipped.tgz", "ends.tgz", "ends.tar.xz"}) {
        EXPECT_HAS(refusal(name), name + std::string(": it is damaged"));
    }
}

TEST_F(CaseFolder, PairsEveryUsualNamingInNaturalOrder) {
    const std::vector<std::pair<std::string, std::string>> namings = {
        {"#.in", "#.out"},
        {"#.in", "#.ans"},
        {"#.IN", "#.OUT"},
        {"sample-#.in", "sample-#.out"},
        {"input#.txt", "output#.txt"},
        {"in#.txt", "out#.txt"},
        {"input/#.txt", "output/#.txt"},
        {"input/input#.txt", "output/output#.txt"},
        {"in/#", "out/#"},
        {"0#", "0#.a"},
        {"tests/0#", "tests/0#.a"},
        {"task.in.#", "task.out.#"},
        {"I.#", "O.#"},
        {"A.in#", "A.out#"},
        {"A.IN#", "A.OU#"},
        {"task.i#a", "task.o#a"},
        {"task.in_#", "task.ans_#"},
        {"#.in.txt", "#.out.txt"},
        {"test#_input.txt", "test#_expected_output.txt"},
        {"Test#/sum.inp", "Test#/sum.out"},
        {"#/input.txt", "#/output.txt"},
        {"#.dat", "#.ans"},
    };
    for (std::size_t i = 0; i < namings.size(); ++i) {
        const auto& [input, answer] = namings[i];
        SCOPED_TRACE(input);
        Files files = {{"README.txt", "-"}, {"solution.cpp", "-"}, {".DS_Store", "-"}, {"Thumbs.db", "-"}};
        for (const std::string number : {"2", "10", "1"}) {
            files[replace_all(input, "#", number)] = "input " + number;
            files[replace_all(answer, "#", number)] = "answer " + number;
        }
        tree(std::to_string(i), files);
        Words pairs;
        for (const Case& test : load(std::to_string(i)).cases) {
            pairs.push_back(read_file(test.input.file, kMegabyte) + ", " + read_file(test.answer.file, kMegabyte));
        }
        EXPECT_EQ(pairs, Words({"input 1, answer 1", "input 2, answer 2", "input 10, answer 10"}));
        EXPECT_EQ(notices, "");
    }
}

TEST_F(CaseFolder, NamesAFileWithoutItsPartner) {
    tree("a", with(kTwoSums, {{"3.in", "1 1\n"}}));
    EXPECT_HAS(refusal("a"), "no answer file for 3.in");
    tree("b", with(kTwoSums, {{"4.out", "2\n"}}));
    EXPECT_EQ(load("b").cases.size(), 2);
    EXPECT_HAS(notices, "4.out");
    EXPECT_HAS(judge({"submit", "b", "adds.py"}).err, "4.out");
    tree("c", {{"notes.md", ""}});
    EXPECT_HAS(refusal("c"), "no cases");
}

TEST_F(CaseFolder, PrefersTheAnswerToAProgramsOwnOutput) {
    tree("a", {{"1.in", ""}, {"1.out", ""}, {"1.ans", ""}});
    EXPECT_EQ(load("a").cases.at(0).answer.file.filename(), "1.ans");
}

TEST_F(CaseFolder, SaysWhichFilesAreAmbiguous) {
    tree("a", {{"1.in", ""}, {"1.IN", ""}, {"1.out", ""}});
    EXPECT_HAS(refusal("a"), "1.out could be the answer to 1.IN or to 1.in");
}

TEST_F(CaseFolder, MakesGroupsOfSubfoldersButNotOfAContestsProblems) {
    tree("a", with(beneath("subtask1/", kTwoSums), beneath("subtask2/", kTwoSums)));
    const Problem problem = load("a");
    EXPECT_EQ(case_names(problem), Words({"subtask1-1", "subtask1-2", "subtask2-1", "subtask2-2"}));
    EXPECT_EQ(problem.cases.back().group, "subtask2");

    archive("contest.zip", with(beneath("round/A/", kTwoSums), beneath("round/B/", kTwoSums)));
    EXPECT_HAS(refusal("contest.zip"), "contains several problems: A, B");
    EXPECT_EQ(verdict("contest.zip/B", "adds.py"), "AC");
}

TEST_F(CaseFolder, ReadsNothingOutsideItself) {
    write("secret", "4\n");
    fs::create_symlink("../secret", tree("a", {{"1.in", "2 2\n"}}) / "1.out");
    EXPECT_HAS(refusal("a"), "leads outside");
    fs::create_directory_symlink(tree("other", kTwoSums), tree("b", kTwoSums) / "more");
    EXPECT_HAS(refusal("b"), "leads out of");
    fs::create_directory_symlink(".", tree("c", kTwoSums) / "again");
    EXPECT_HAS(refusal("c"), "a folder that contains it");
}

TEST_F(CaseFolder, RefusesAPipeAndAHugeFile) {
    ASSERT_EQ(mkfifo((tree("a", {{"1.out", ""}}) / "1.in").c_str(), 0600), 0);
    EXPECT_HAS(refusal("a"), "not a regular file");
    fs::resize_file(tree("b", kTwoSums) / "1.in", kMaxCaseBytes + 1);
    EXPECT_HAS(refusal("b"), "limit of 1024 MB");
}

TEST_F(Archive, IsJudgedThroughItsWrapperAndLitter) {
    archive("Sums.ZIP", with(beneath("s\xC3\xBCms/", kTwoSums), {{"__MACOSX/sums/._1.in", "x"}, {".DS_Store", "x"}}));
    expect_judges_sums("Sums.ZIP");
}

TEST_F(Archive, MayBeATarOrHaveBackslashesAndLinks) {
    archive("a.tar.gz", with(kTwoSums, {{"3.in", "-> 1.in"}, {"3.out", "-> 1.out"}}));
    const Problem problem = load("a.tar.gz");
    EXPECT_EQ(problem.id, "a");
    EXPECT_EQ(read_file(problem.cases.at(2).input.file, kMegabyte), "2 2\n");
    archive("b.zip", beneath("tests\\", kTwoSums));
    EXPECT_EQ(case_names(load("b.zip")), Words({"1", "2"}));
}

TEST_F(Archive, NeverLeadsOutsideItsFolder) {
    const std::string outside = dir() / "outside";
    fs::create_directory(outside);
    const std::vector<Files> escapes = {
        {{"../outside/made", "x"}},
        {{"a\\..\\..\\outside\\made", "x"}},
        {{outside + "/made", "x"}},
        {{"link", "-> " + outside}, {"link/made", "x"}},
        {{"link", "-> ../outside"}, {"link/made", "x"}},
        {{"a", "-> ."}, {"b", "-> a/../adds.py"}},
    };
    for (const Files& files : escapes) {
        for (const char* name : {"a.zip", "a.tar.gz"}) {
            const TempDir target(dir());
            EXPECT_THROW(formats::unpack_archive(archive(name, files), target.path()), InputError)
                << files.begin()->first;
            EXPECT_TRUE(fs::is_empty(outside));
        }
    }
}

TEST_F(Archive, IsRefusedPastALimitBeforeAnythingIsWritten) {
    const fs::path zip = archive("a.zip", kTwoSums);
    for (const formats::ArchiveLimits limits :
         {formats::ArchiveLimits{.entries = 3}, formats::ArchiveLimits{.bytes = 11}, {.file_bytes = 3}}) {
        const TempDir target;
        EXPECT_THROW(formats::unpack_archive(zip, target.path(), limits), InputError);
        EXPECT_TRUE(fs::is_empty(target.path()));
    }
}

TEST_F(Archive, CanListWhatItLeavesOut) {
    const fs::path zip = archive("a.zip", {{"../up", ""}, {"big", "long"}, {"link", "-> ok"}, {"ok", "x"}});
    const TempDir target;
    Words left_out;
    formats::unpack_archive(zip, target.path(), {.file_bytes = 3},
                            [&left_out](const std::string& entry, const std::string&) { left_out.push_back(entry); });
    EXPECT_EQ(left_out, Words({"../up", "big", "link"}));
    EXPECT_EQ(read_file(target.path() / "ok", kMegabyte), "x");
}  // namespace

TEST_F(Archive, NamesItselfInMessages) {
    const std::string whole = read_file(archive("a.zip", with(kTwoSums, {{"3.in", ""}})), kMegabyte);
    EXPECT_HAS(refusal("a.zip"), "a.zip: no answer file for 3.in");
    write("cut.zip", whole.substr(0, whole.size() / 2));
    EXPECT_HAS(refusal("cut.zip"), "cut.zip: it is damaged");
}

}  // namespace
}  // namespace judge::testing
