#include "tests/features/formats/fixture.hpp"

namespace judge::testing {
namespace {

using Companion = ImportTest;

TEST_F(Companion, PageIsJudgedAndImported) {
    write("page.json", R"({"name": "A. Two Sums!", "group": "Round 1", "url": "https://example.org/1/A",
        "interactive": false, "memoryLimit": 128, "timeLimit": 2500, "testType": "single",
        "tests": [{"input": "2 2\n", "output": "4\n"}, {"input": "2 3\n", "output": "5\n"}],
        "input": {"type": "stdin"}, "output": {"type": "stdout"},
        "languages": {"java": {"mainClass": "Main", "taskClass": "ATwoSums"}}, "batch": {"id": "1", "size": 1}})");
    const Problem problem = load("page.json");
    EXPECT_EQ(problem.id, "a-two-sums");
    EXPECT_EQ(problem.limits.time_ms, 2500);
    EXPECT_EQ(problem.limits.memory_mb, 128);
    EXPECT_EQ(case_names(problem), Words({"sample-1", "sample-2"}));
    expect_judges_sums("page.json");
}

TEST_F(Companion, CphFileIsJudgedAndImported) {
    write(".cph/.a.cpp_0f3a.prob", R"({"name": "Local: a", "url": "c:\\cp\\a.cpp", "srcPath": "c:\\cp\\a.cpp",
        "tests": [{"id": 1700000000000, "input": "2 3\r\n", "output": "5"}],
        "interactive": false, "memoryLimit": 1024, "timeLimit": "3000", "group": "local", "local": true})");
    expect_judges_sums(".cph/.a.cpp_0f3a.prob");
}

TEST_F(Companion, SaysWhatCannotBeJudged) {
    const std::string tests = R"("name": "A", "tests": [{"input": "", "output": ""}]})";
    write("empty.json", R"({"name": "A", "timeLimit": 1000, "tests": []})");
    write("talk.json", R"({"interactive": true, )" + tests);
    write("files.json", R"({"input": {"type": "regex", "pattern": "cows.in.*"}, )" + tests);
    EXPECT_HAS(verdict("empty.json", "adds.py"), "exit 2");
    EXPECT_HAS(refusal("empty.json"), "the list of tests is empty");
    EXPECT_HAS(refusal("talk.json"), "interactive");
    EXPECT_HAS(refusal("files.json"), "cows.in");
}

}  // namespace
}  // namespace judge::testing
