#include "tests/core/named_files_fixture.hpp"

namespace judge::testing {
namespace {

TEST_F(Named, FromAPageThroughImportAndHandoutToAClass) {
    write("page.json", R"({"name": "Sum", "tests": [{"input": "2 3\n", "output": "5\n"}],
        "input": {"type": "file", "fileName": "sum.in"}, "output": {"type": "file", "fileName": "sum.out"}})");
    ASSERT_EQ(judge({"import", "page.json", "--root", "kit"}).status, 0);
    ASSERT_EQ(judge({"handout", "sum", "given", "--root", "kit"}).status, 0);
    EXPECT_EQ(ruling({"sum", "a.c", "--root", "given"}), "AC ");

    write("class/ada/plain.c", read_file(dir() / "a.c", kMegabyte));
    std::vector<std::string> args = {"grade", "class", "--problem", "plain.json", "--state", "state", "--json"};
    EXPECT_TRUE(contains(judge(args).out, "\"WA\""));
    args.insert(args.end(), {"--input-file", "sum.in", "--output-file", "sum.out"});
    EXPECT_TRUE(contains(judge(args).out, "\"AC\""));
}

TEST_F(Named, AStarterOpensThem) {
    for (const auto& [file, print] : {std::pair{"s.c", "puts(read_line());"}, {"s.py", "print(*tokens)"}}) {
        ASSERT_EQ(judge({"start", "sum.json", file}).status, 0);
        std::string text = read_file(dir() / file, kMegabyte);
        write(file, text.insert(text.rfind("\n    ", text.find("Solve")), std::string("\n    ") + print));
        EXPECT_EQ(ruling({"sum.json", file}), "WA token 1: expected 5, found 2");
    }
}

using FeedbackFolder = JudgeTest;

TEST_F(FeedbackFolder, KeepsAFileThatIsNotFeedback) {
    write("c.json", R"({"cases": [{"input": "a\n", "output": "b"}]})");
    write("class/ada/c.py", "print('b')\n");
    const fs::path notes = write("out/ada.txt", "my notes\n");
    EXPECT_EQ(judge({"grade", "class", "--problem", "c.json", "--feedback", "out"}).status, 2);
    EXPECT_EQ(read_file(notes, kMegabyte), "my notes\n");
    for (int round = 0; round < 2; ++round)
        EXPECT_EQ(judge({"grade", "class", "--problem", "c.json", "--feedback", "again"}).status, 0);
}

}  // namespace
}  // namespace judge::testing
