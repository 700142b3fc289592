#include <algorithm>
#include <csignal>

#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"
#include "tests/features/formats/fixture.hpp"

namespace judge::testing {
namespace {

class Authoring : public ImportTest {
protected:
    // Every name beneath a folder, hidden ones too.
    Words contents(const std::string& folder) const {
        Words names;
        std::error_code missing;
        for (const fs::path& path : fs::recursive_directory_iterator(dir() / folder, missing)) {
            names.push_back(path.lexically_relative(dir() / folder));
        }
        std::sort(names.begin(), names.end());
        return names;
    }

    // Sends `signal` to an import that has begun to copy cases, and returns its exit status.
    int interrupt_import(int signal) const {
        write("many/0.in", std::string(2000, '1') + '\n');
        for (int i = 0; i < 3000; ++i) {
            std::error_code exists;
            fs::create_hard_link(dir() / "many/0.in", dir() / "many" / (std::to_string(i) + ".in"), exists);
            fs::create_hard_link(dir() / "many/0.in", dir() / "many" / (std::to_string(i) + ".out"), exists);
        }
        fs::create_directory(dir() / "kit");
        Process import = start_judge({"import", "many", "--root", "kit"});
        const auto is_copying = [](const fs::path& draft) { return fs::exists(draft / "testdata"); };
        EXPECT_TRUE(eventually([&] { return std::any_of(fs::directory_iterator(dir() / "kit"), {}, is_copying); }));
        import.signal(signal);
        return import.wait().status;
    }
};

TEST_F(Authoring, NewProblemPassesVerifyAtOnce) {
    const Outcome made = judge({"new", "runs"});
    ASSERT_EQ(made.status, 0) << made.err;
    EXPECT_HAS(made.out, "judge verify runs\n");
    const Outcome verified = judge({"verify", "runs", "--patience", "1.2"});
    EXPECT_EQ(verified.status, 0) << verified.out << verified.err;
    EXPECT_FALSE(contains(verified.out, "skipped")) << verified.out;
    EXPECT_EQ(verdict("problems/runs", "solutions/runs/solution.cpp"), "AC");
    EXPECT_EQ(verdict("testdata/runs.json", "problems/runs/wrong/last-run.cpp"), "WA");
}

TEST_F(Authoring, CasesAndAReferenceAreEnoughAndVerifySaysWhatItSkipped) {
    write("kit/testdata/sums.json", R"({"cases": [{"input": "2 3\n", "output": "5\n"}]})");
    write("kit/problems/sums/problem.json", R"({"references": [{"file": "a.py"}]})");
    write("kit/solutions/sums/a.py", kAdds);
    const Outcome verified = judge({"verify", "--root", "kit"});
    EXPECT_EQ(verified.status, 0) << verified.err;
    for (const char* part : {"skipped", "validator", "brute force", "wrong solutions"}) EXPECT_HAS(verified.out, part);
}

TEST_F(Authoring, NothingIsOverwritten) {
    write("kit/solutions/mine/a.cpp", "mine");
    tree("cases", {{"1.in", ""}, {"1.out", ""}});
    const Words before = contents("kit");
    for (const Outcome& outcome :
         {judge({"new", "mine", "--root", "kit"}), judge({"import", "cases", "--id", "mine", "--root", "kit"})}) {
        EXPECT_EQ(outcome.status, 2);
        EXPECT_HAS(outcome.err, "already exists");
    }
    EXPECT_EQ(contents("kit"), before);
}

TEST_F(Authoring, IdsAndTitlesStayInsideTheKit) {
    for (const char* id : {"../up", "a/b", ".", "common", ""})
        EXPECT_EQ(judge({"new", id, "--root", "a/kit"}).status, 2);
    write("page.json", R"({"name": "../../up", "tests": [{"input": "", "output": ""}]})");
    EXPECT_EQ(judge({"import", "page.json", "--root", "a/kit"}).status, 0);
    EXPECT_EQ(contents("a"),
              Words({"kit", "kit/problems", "kit/problems/up", "kit/problems/up/problem.json",
                     "kit/problems/up/statement.md", "kit/solutions", "kit/testdata", "kit/testdata/up.json"}));
}

TEST_F(Authoring, ImportKeepsFlagsAndEveryByteOfACase) {
    const std::string input = std::string(5000, 'x') + '\n';
    const std::string answer("\xFF\0\x01 1\n", 6);
    tree("cases", {{"1.in", input}, {"1.out", answer}});
    ASSERT_EQ(judge({"import", "cases", "--time-limit", "700", "--tolerance", "0.5"}).status, 0);
    const JsonValue manifest = JsonValue::load(dir() / "problems/cases/problem.json");
    EXPECT_EQ(manifest.at("time_limit_ms").text(), "700");
    EXPECT_EQ(manifest.at("checker").at("absolute").number(0, 1), 0.5);
    ASSERT_EQ(judge({"cases", "problems/cases", "out"}).status, 0);
    EXPECT_EQ(read_file(dir() / "out/1.in", kMegabyte), input);
    EXPECT_EQ(read_file(dir() / "out/1.ans", kMegabyte), answer);
}

TEST_F(Authoring, InterruptedImportLeavesNothing) {
    EXPECT_EQ(interrupt_import(SIGINT), 128 + SIGINT);
    EXPECT_EQ(contents("kit"), Words());
}

TEST_F(Authoring, KilledImportShowsNothingAndTheNextOneClearsItsDraft) {
    EXPECT_EQ(interrupt_import(SIGKILL), 128 + SIGKILL);
    EXPECT_TRUE(list_folder(dir() / "kit").empty());
    EXPECT_EQ(judge({"new", "many", "--root", "kit"}).status, 0);
    EXPECT_EQ(contents("kit").front(), "problems");
}

}  // namespace
}  // namespace judge::testing
