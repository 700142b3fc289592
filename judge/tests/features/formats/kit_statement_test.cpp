#include "tests/features/formats/fixture.hpp"

namespace judge::testing {
namespace {

class KitStatement : public ImportTest {
protected:
    // The statement.md of a package with two samples and `files`, once it is imported and verified.
    std::string imported(const Files& files) const {
        tree("sum", with({{"problem.yaml", "problem_format_version: 2025-09\nname: Sum\nconstants: {most: 99}"},
                          {".timelimit", "10"},
                          {"submissions/accepted/a.py", kAdds},
                          {"data/sample/1.in", "1 2\n"},
                          {"data/sample/1.ans", "3\n"},
                          {"data/sample/2.in", "4 5\n"},
                          {"data/sample/2.ans", "9"},
                          {"data/secret/1.in", "70 7\n"},
                          {"data/secret/1.ans", "77\n"}},
                         files));
        EXPECT_EQ(judge({"import", "./sum", "--root", "kit"}).status, 0);
        const Outcome verified = judge({"verify", "--root", "kit"});
        EXPECT_EQ(verified.status, 0) << verified.out;
        return read_file(dir() / "kit/problems/sum/statement.md", kMegabyte);
    }

    const std::string first_sample = "\n## Sample 1\n\n```input\n1 2\n```\n\n```output\n3\n```\n";
    const std::string second_sample = "\n## Sample 2\n\n```input\n4 5\n```\n\n```output\n9\n```\n";
};

TEST_F(KitStatement, MarksBecomeSamplesAndConstants) {
    EXPECT_EQ(
        imported({{"statement/problem.en.md",
                   "Up to {{most}}.\r\n\r\n{{nextsample}}\r\nThen:\r\n{{remainingsamples}}\r\nEnd.{{nextsample}}"}}),
        "# Sum\n\nUp to 99.\n" + first_sample + "\nThen:\n" + second_sample + "\nEnd.\n");
}

TEST_F(KitStatement, SamplesFollowAStatementWithoutMarks) {
    EXPECT_EQ(imported({{"statement/problem.en.md", "Add.\n"}}), "# Sum\n\nAdd.\n" + first_sample + second_sample);
}

TEST_F(KitStatement, LatexGainsSamplesAndLinksToItsPictures) {
    EXPECT_EQ(imported({{"statement/problem.en.tex",
                         "\\constant{most} \\includegraphics{big-map}\n\\nextsample\n\\illustration{1}{a b.pdf}{}"},
                        {"statement/big-map.png", "picture"},
                        {"statement/map.png", "not named"},
                        {"statement/a b.pdf", "picture"}}),
              "# Sum\n\n````latex\n99 \\includegraphics{big-map}\n````\n" + first_sample +
                  "\n````latex\n\\illustration{1}{a b.pdf}{}\n````\n" + second_sample +
                  "\n[a b.pdf](a%20b.pdf)\n\n![big-map.png](big-map.png)\n");
    EXPECT_TRUE(fs::exists(dir() / "kit/problems/sum/big-map.png"));
    EXPECT_FALSE(fs::exists(dir() / "kit/problems/sum/map.png"));
}

TEST_F(KitStatement, APackageMayShowOtherTextForASample) {
    const std::string text = imported({{"statement/problem.en.md", "Add.\n"},
                                       {"data/sample/1.ans.statement", "three\n"},
                                       {"data/sample/2.interaction", "<4 5\n>9\n"}});
    EXPECT_HAS(text, "Output:\n\n```text\nthree\n```");
    EXPECT_HAS(text, "```text\n<4 5\n>9\n```");
}

TEST_F(KitStatement, AHandoutLeavesOutTheLinksIntoItsKit) {
    write("kit/testdata/sum.json", R"({"cases": [{"group": "samples", "input": "1 2", "output": "3"}]})");
    write("kit/problems/sum/statement.md", "# Sum\n\nAdd.\n\n## In this kit\n\n[Editorial](editorial.md)\n");
    ASSERT_EQ(judge({"handout", "sum", "out", "--root", "kit"}).status, 0);
    EXPECT_EQ(read_file(dir() / "out/problems/sum/statement.md", kMegabyte), "# Sum\n\nAdd.\n");
}

}  // namespace
}  // namespace judge::testing
