// What statements say about limits and about comparing outputs.

#include "features/essential/attempt/statement_rules.hpp"

#include <gtest/gtest.h>

#include <tuple>

namespace judge::testing {
namespace {

TEST(StatementRules, LimitsAreReadInEveryUsualUnit) {
    for (const auto& [text, time_ms, memory_mb] : std::vector<std::tuple<const char*, int, int>>{
             {"Time Limit: 2.5 sec / Memory Limit: 1024 MiB", 2500, 1024},
             {"time limit per test\n2 seconds\nmemory limit per test\n256 megabytes", 2000, 256},
             {"* **Time limit:** 1.00 s\n* **Memory limit:** 1 GB", 1000, 1024},
             {"CPU Time limit 500ms, Memory limit 1.5 gigabytes", 500, 1536},
             {"Time limit: 1 min. Memory limit: 262,144 KB", 60'000, 256},
             {"The time limit is 0,5 s and the memory limit is 67108864 bytes.", 500, 64},
             {"The exam has a time limit of 90 minutes. Mind the memory limit.", 0, 0},
             {"Time limit: 0 s. Memory limit: 999999999999999999999 GB", 0, 0},
         }) {
        const StatementRules rules = rules_in_statement(text);
        EXPECT_EQ(rules.time_limit_ms.value_or(0), time_ms) << text;
        EXPECT_EQ(rules.memory_limit_mb.value_or(0), memory_mb) << text;
    }
}

TEST(StatementRules, AToleranceIsReadWithItsSentence) {
    for (const auto& [text, absolute, relative] : std::vector<std::tuple<std::string, double, double>>{
             {"It is accepted if its absolute or relative error is at most $10^{-6}$.", 1e-6, 1e-6},
             {"The absolute error must not exceed 5·10⁻⁴.", 5e-4, 0},
             {"Your answer may have a relative error of 1e-9.", 0, 1e-9},
             {"Print the area with a precision of 0.001.", 1e-3, 0},
             {"Its relative or absolute error does not exceed 10−7.", 1e-7, 1e-7},
         }) {
        const StatementRules rules = rules_in_statement("Output\nPrint the area. " + text + "\nExample\n");
        EXPECT_EQ(rules.comparison, (Comparison{Comparison::Kind::Float, absolute, relative})) << text;
        EXPECT_EQ(rules.comparison_quote, text);
        EXPECT_FALSE(rules.several_answers) << text;
    }
    EXPECT_EQ(rules_in_statement("Your answer is right if its absolute\nerror is below\n10^-2.").comparison,
              (Comparison{Comparison::Kind::Float, 0.01}));
    EXPECT_TRUE(rules_in_statement("A small absolute error is allowed.").several_answers);
}

TEST(StatementRules, AnyLetterCaseIsRead) {
    for (const char* text : {"<p>You may print each letter in <b>any case</b>.</p>",
                             "Print YES or NO (case-insensitive).", "The checker is not case sensitive."})
        EXPECT_EQ(rules_in_statement(text).comparison, Comparison{.ignore_case = true}) << text;
    EXPECT_EQ(rules_in_statement("Print the words in any case. The absolute error may be 1e-3.").comparison,
              (Comparison{Comparison::Kind::Float, 1e-3, 0, true}));
}

TEST(StatementRules, SeveralAnswersAreQuoted) {
    for (const std::string text :
         {"If there are several routes, print any of them.", "You can output any valid order.",
          "If multiple trees exist, any of them will be accepted.", "Print the edges in any order.",
          "If there is a loop, print one such loop.", "You do not need to minimize the number of moves."})
        EXPECT_EQ(rules_in_statement("Print the route. " + text).several_answers, text);
}

TEST(StatementRules, OneRightAnswerGivesNoRule) {
    for (const char* text :
         {"If there are several answers, print the smallest.", "Print `error` if the sum is 10 or more.",
          "Print the least time, if you may do the jobs in any order.", "Do not print any spaces.",
          "In any case, the walk ends.", "Print the chance rounded to six decimal places.",
          "Print the largest sum after any number of moves.", "Print the absolute value of the difference."}) {
        const StatementRules rules = rules_in_statement(text);
        EXPECT_FALSE(rules.comparison || rules.several_answers) << text;
    }
}

}  // namespace
}  // namespace judge::testing
