#include <algorithm>

#include "features/terminal/terminal.hpp"
#include "platform/support/text.hpp"
#include "tests/common/testing.hpp"

namespace judge::terminal {
namespace {

std::string plain(std::string_view markdown, int width = 20) {
    return render_markdown(markdown, width, {});
}

TEST(Markdown, ParagraphsAreJoinedAndWrapped) {
    EXPECT_EQ(plain("# Title\none two\nthree **four** five &le; six  \nseven"),
              "Title\n=====\n\none two three four\nfive ≤ six\nseven\n");
    EXPECT_EQ(plain("abcdefghijkl `a b`", 8), "abcdefghijkl\n`a b`\n");
}

TEST(Markdown, WideCharactersTakeTwoColumns) {
    EXPECT_EQ(plain("文字列 検索 ab", 8), "文字列\n検索 ab\n");
}

TEST(Markdown, ListsAndQuotesHang) {
    EXPECT_EQ(
        plain(
            "9. one two three four five\n10. six\n    - seven\n    - eight\n11. nine\n\n> ten eleven twelve thirteen"),
        "9. one two three\n   four five\n10. six\n    - seven\n    - eight\n11. nine\n\n| ten eleven twelve\n| "
        "thirteen\n");
}

TEST(Markdown, ATableWrapsItsWidestColumn) {
    EXPECT_EQ(plain("| n | what |\n|---|---|\n| 10 | one two three four five |\n| | x |"),
              "n   what\n--  ----------------\n10  one two three\n    four five\n    x\n");
}

TEST(Markdown, CodeIsKeptAsItIs) {
    EXPECT_EQ(plain("```input\n  a *long* line that is not wrapped \n\n<!-- b -->\n```"),
              "input:\n      a *long* line that is not wrapped \n    \n    <!-- b -->\n");
    EXPECT_EQ(render_markdown("```diff\n-a\n+b\n```", 20, {true}), "    \x1b[31m-a\x1b[0m\n    \x1b[32m+b\x1b[0m\n");
}

TEST(Markdown, CommentsGoButOtherTagsAndAddressesStay) {
    EXPECT_EQ(plain("a\n\n<!-- b\nc -->\n\nvector<int> [d](e.md) [f](http://g)", 40),
              "a\n\nvector<int> d f <http://g>\n");
}

TEST(Markdown, AFoldedAnswerAndAPictureAreNamed) {
    EXPECT_EQ(plain("1. Why?\n\n   <details>\n   <summary>Answer</summary>\n\n   *Because*.\n\n   </details>\n\n"
                    "![A ring](ring.svg)"),
              "1. Why?\n\n   Answer\n\n   Because.\n\n[Picture: A ring]\n");
}

TEST(Markdown, EveryEntityBecomesItsCharacter) {
    EXPECT_EQ(plain("&times; &#8804; &lt;p&gt; &amp;lt; &nosuch;", 40), "× ≤ <p> &lt; &nosuch;\n");
}

TEST(Markdown, ATableBreaksNoWord) {
    EXPECT_EQ(plain("| flag | use |\n|---|---|\n| --explain-seconds | a b c |", 22),
              "flag               use\n-----------------  ---\n--explain-seconds  a b\n                   c\n");
}

TEST(Markdown, NoControlCharacterReachesTheTerminal) {
    const std::string text = plain("\x1b[2J &#27; `\x07` \xff [a](http://\x1b)\n```\n\x1b\n```");
    EXPECT_EQ(printable(text), text);
}

TEST(Markdown, EveryPageOfTheKitFitsTheWidth) {
    int pages = 0;
    for (const fs::path& file : fs::recursive_directory_iterator(testing::source_root() / "problems")) {
        if (file.extension() != ".md") continue;
        ++pages;
        for (const std::string& line : split(plain(read_text(file, kMegabyte), 72), '\n')) {
            const auto width = std::ranges::count_if(line, [](char byte) { return (byte & 0xC0) != 0x80; });
            EXPECT_TRUE(width <= 72 || line.starts_with("    ")) << file << ": " << line;
        }
    }
    EXPECT_GT(pages, 28);
}

}  // namespace
}  // namespace judge::terminal
