#include "class_fixture.hpp"

namespace judge::testing {
namespace {

class Merge : public ClassTest {
protected:
    Merge() {
        for (const std::string student : {"a", "B", "Éa", "=d", "e"})
            write("class/" + student + "/add-one.py", kAddsOne);
        write("class/B/Double_It.py", kDoublesSmallOnes);
        write("class/e/notes.txt", "text");
        write("class/stray.py", kAddsOne);
    }

    std::string part(const std::string& shard, const std::string& name) const {
        return write(name, grade({"--shard", shard, "--json"}).out);
    }

    std::string verify_part(int index, const std::string& id, bool ok) const {
        return write(fmt::format("verify-{}-{}.json", index, id),
                     fmt::format(R"({{"format": 1, "kind": "verify", "shard": {{"index": {0}, "count": 2}},
                         "all_problems": ["x", "y"], "fingerprint": "f", "ok": {2},
                         "problems": [{{"id": "{1}", "ok": {2}}}]}})",
                                 index, id, ok));
    }
};

TEST_F(Merge, ShardsAreEvenAndJoinToASingleRun) {
    const Lines parts = {part("3/3", "3.json"), part("1/3", "1.json"), part("2/3", "2.json")};
    for (const std::string& name : parts) {
        const JsonValue book = JsonValue::load(name);
        EXPECT_NEAR(book.at("students").items().size(), 1.5, 0.5);
        EXPECT_NEAR(results(book).size(), 2, 1);
    }
    const Outcome merged = judge({"merge", parts[0], parts[1], parts[2], "--csv", "merged.csv"});
    EXPECT_EQ(merged.status, 0) << merged.err;
    EXPECT_EQ(merged.out, grade({"--fresh", "--csv", "single.csv"}).out);
    EXPECT_EQ(file("merged.csv"), file("single.csv"));
    EXPECT_EQ(judge({"merge", "--json", parts[0], parts[1], parts[2]}).out, grade({"--fresh", "--json"}).out);
}

TEST_F(Merge, ShardsMayOutnumberStudents) {
    Lines args = {"merge"};
    for (int index = 1; index <= 7; ++index) args.push_back(part(fmt::format("{}/7", index), std::to_string(index)));
    EXPECT_EQ(judge(args).out, grade().out);
}

TEST_F(Merge, RefusesMissingRepeatedAndMismatchedParts) {
    const std::string first = part("1/2", "first.json");
    const std::string second = part("2/2", "second.json");
    const auto merge_with = [&](const std::string& other) {
        return judge({"merge", first, other, "--csv", "out.csv"});
    };
    expect_refusal(judge({"merge", first}), "missing shard 2/2");
    expect_refusal(judge({"merge", first, second, first}), "shard 1/2 is repeated");
    expect_refusal(merge_with(part("2/3", "other.json")), "one has 2 shards, the other 3");
    expect_refusal(merge_with(verify_part(2, "y", true)), "not parts of one run");
    expect_refusal(merge_with("kit/testdata/add-one.json"), "not the JSON of");
    expect_refusal(merge_with(write("cut.json", file(second).substr(0, 300))), "cut.json");

    write_double_manifest(2000);
    expect_refusal(merge_with(part("2/2", "other.json")), "not parts of one run");
    write_double_manifest(1000);
    write("class/a/add-one.py", kCrashes);
    expect_refusal(merge_with(part("2/2", "other.json")), "not parts of one run");
    EXPECT_FALSE(fs::exists(dir() / "out.csv"));
}

TEST_F(Merge, JoinsVerificationsAndFailsIfOneDid) {
    const std::string first = verify_part(1, "x", true);
    EXPECT_EQ(judge({"merge", first, verify_part(2, "y", true)}).status, 0);
    const Outcome failed = judge({"merge", verify_part(2, "y", false), first});
    EXPECT_EQ(failed.status, 1);
    EXPECT_EQ(failed.out, "ok     x\nFAILED y\n1 of 2 problems passed\n");
    expect_refusal(judge({"merge", first, verify_part(2, "x", true)}), "repeated");
    expect_refusal(judge({"merge", first}), "missing shard 2/2");
}

TEST_F(Merge, ReadsWhatVerifyPrints) {
    const auto verify = [&](const std::string& shard) {
        return judge({"verify", "--root", "kit", "--json", "--shard", shard});
    };
    const Outcome merged =
        judge({"merge", "--json", write("1.json", verify("1/2").out), write("2.json", verify("2/2").out)});
    const Outcome single = verify("1/1");
    EXPECT_EQ(merged.status, single.status);
    const auto summary = [](const Outcome& outcome) {
        Lines lines = {outcome.json().at("fingerprint").text()};
        for (const JsonValue& problem : outcome.json().at("problems").items()) {
            lines.push_back(fmt::format("{} {}", problem.at("id").text(), problem.at("ok").boolean()));
        }
        return lines;
    };
    EXPECT_EQ(summary(merged), summary(single));
    EXPECT_EQ(summary(merged).size(), 3U);
}

}  // namespace
}  // namespace judge::testing
