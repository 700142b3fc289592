#include <algorithm>

#include "features/explain/output/lines.hpp"
#include "features/explain/search/known_shape.hpp"
#include "features/explain/shrink/shrinker.hpp"
#include "tests/features/explain/explaining.hpp"

namespace judge::testing {
namespace {

using Type = InputField::Type;

std::string shrunk(const std::vector<InputField>& fields, const std::string& input, const explain::Fails& fails) {
    explain::Shrinker shrinker(explain::shape_of_fields(fields), input, fails);
    shrinker.minimize();
    return shrinker.best();
}

TEST(Shrinker, KeepsACountLineRight) {
    const auto has_duplicate = [](const std::string& input) {
        std::vector<std::string> lines = split(input, '\n');
        EXPECT_EQ(lines.at(1), std::to_string(lines.size() - 2));
        std::sort(lines.begin() + 2, lines.end());
        return std::adjacent_find(lines.begin() + 2, lines.end()) != lines.end() && !contains("\n" + input, "\n\n");
    };
    EXPECT_EQ(shrunk({{"text"}, {"k", Type::Int}, {"patterns", Type::Lines, "k"}},
                     "ushers\n5\nhe\nshe\nhis\nshe\nhers\n", has_duplicate),
              "a\n2\na\na\n");
}

TEST(Shrinker, FindsTheLeastNumberThatFails) {
    const auto overflows = [](const std::string& input) { return std::stoll(input) >= 46341; };
    EXPECT_EQ(shrunk({{"n", Type::Int}, {"word"}}, "1000000\nword\n", overflows), "46341\n\n");
}

TEST(Shrinker, CutsTwoLinesTogether) {
    const auto equal_with_space = [](const std::string& input) {
        const std::vector<std::string> lines = split(input, '\n');
        return lines.at(0) == lines.at(1) && contains(lines[0], " ");
    };
    const std::string line = std::string(700, 'x') + "some words" + std::string(900, 'y') + '\n';
    EXPECT_EQ(shrunk({{"text"}, {"pattern"}}, line + line, equal_with_space), " \n \n");
}

TEST(Description, NamesRepeatsAndKeepsBytesPrintable) {
    using Lines = std::vector<std::string>;
    std::string periodic;
    for (int i = 0; i < 500; ++i) periodic += "aab";
    EXPECT_EQ(explain::describe_text(std::string(65537, 'a') + "b\n\n" + periodic + "\x1b\nx\nx\n"),
              (Lines{R"("a" x 65537 + "b")", R"("")", R"("aab" x 500 + "\x1b")", R"("x", on 2 lines)"}));
}

}  // namespace
}  // namespace judge::testing
