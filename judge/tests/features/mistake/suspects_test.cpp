#include "features/explain/mistake/suspects.hpp"

#include <gtest/gtest.h>

#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// Each character is the outcome on one probe. Returns the names that the submission is given.
std::string names_for(const std::string& submission, const std::map<std::string, std::string>& wrong) {
    Problem problem;
    problem.cases.resize(submission.size());
    Record record;
    for (const auto& [name, outcomes] : wrong) {
        for (const char outcome : outcomes) record.wrong[name].outcomes.emplace_back(1, outcome);
    }
    Suspects suspects(problem, record);
    while (const auto probe = suspects.needed()) suspects.observe(*probe, std::string(1, submission[*probe]));
    return join(suspects.culprits(), " ");
}

TEST(Suspects, TheOneThatMatchesIsNamed) {
    EXPECT_EQ(names_for("....ab.c", {{"x", "....ab.c"}, {"y", "....ab.d"}, {"z", "e.f....."}}), "x");
}

TEST(Suspects, FailingTheSameInputsWithOtherAnswersIsNotEnough) {
    EXPECT_EQ(names_for("....abd.", {{"x", "....abc."}}), "");
}

TEST(Suspects, OneSharedFailureIsNotEnough) {
    EXPECT_EQ(names_for(".......a", {{"x", ".......a"}}), "");
}

TEST(Suspects, TwoKnownMistakesAtOnceGetNoName) {
    EXPECT_EQ(names_for("......ab..cd", {{"x", "......ab...."}, {"y", "..........cd"}}), "");
}

TEST(Suspects, CrashesCountOnlyWhenTheyAreMany) {
    EXPECT_EQ(names_for("......!!!", {{"x", "......!!!"}}), "");
    EXPECT_EQ(names_for("....!!!!!!", {{"x", "....!!!!!!"}}), "x");
}

TEST(Suspects, AProgramThatAlwaysDoesTheSameGetsNoName) {
    EXPECT_EQ(names_for("!!!!!!!!", {{"x", "!!!!!!!!"}}), "");
    EXPECT_EQ(names_for("aaaaaaaa", {{"x", "aaaaaaaa"}}), "");
    EXPECT_EQ(names_for("aaaaaaaaaaaaaaaa....", {{"x", "aaaaaaaaaaaaaaab...."}}), "");
}

TEST(Suspects, ThoseThatNeverDifferAreNamedTogetherOnlyIfTheyFailOften) {
    EXPECT_EQ(names_for("....abcdefgh", {{"x", "....abcdefgh"}, {"y", "....abcdefgh"}}), "x y");
    EXPECT_EQ(names_for("....abc", {{"x", "....abc"}, {"y", "....abc"}}), "");
}

TEST(Suspects, AProbeThatTwoProgramsOwnIsOneInput) {
    Problem problem;
    problem.cases.resize(5);
    problem.wrong = {{.file = "x", .mistake = "Trusts a hash."}, {.file = "y", .mistake = "Trusts a hash."}};
    const Behaviour known{"", {{.generator = {"collisions", "9", "1"}}}, split(". . . . a b", ' ')};
    Suspects suspects(problem, {.wrong = {{"x", known}, {"y", known}}});
    ASSERT_EQ(suspects.probes().size(), 6U);
    while (const auto probe = suspects.needed()) suspects.observe(*probe, known.outcomes[*probe]);
    EXPECT_EQ(join(suspects.culprits(), " "), "x y");
}

TEST(Suspects, FailingASmallerInputOfTheSameKindIsAnotherMistake) {
    Problem problem;
    problem.cases.resize(6);
    const Behaviour known{"", {{.generator = {"deep", "4000", "1"}}}, split(". . . . a a .", ' ')};
    Suspects suspects(problem, {.wrong = {{"x", known}}});
    for (std::size_t probe = 0; probe < 6; ++probe) suspects.observe(probe, known.outcomes[probe]);
    ASSERT_EQ(suspects.needed(), 6U);
    suspects.observe(6, "a");
    EXPECT_TRUE(suspects.culprits().empty());
}

TEST(Suspects, ARunThatPassesALimitClearsTheSuspect) {
    EXPECT_EQ(names_for("....ab?", {{"x", "....abc"}}), "");
}

}  // namespace
}  // namespace judge::explain
