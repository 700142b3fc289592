#include <set>

#include "class_fixture.hpp"

namespace judge::testing {
namespace {

class Handout : public ClassTest {
protected:
    std::set<std::string> handout_files() const {
        std::set<std::string> names;
        for (const fs::directory_entry& entry : fs::recursive_directory_iterator(dir() / "out")) {
            if (!entry.is_directory()) names.insert(entry.path().lexically_relative(dir() / "out"));
        }
        return names;
    }

    Outcome submit(const std::string& id, const fs::path& source) const {
        return judge({"submit", "--root", "out", "--no-explain", "--json", id, source});
    }
};

TEST_F(Handout, HoldsTheStatementStarterAndSamplesAlone) {
    ASSERT_EQ(judge({"handout", "count-occurrences", "out", "--language", "python"}).status, 0);
    EXPECT_EQ(handout_files(),
              (std::set<std::string>{"README.md", "count-occurrences.py", "problems/count-occurrences/problem.json",
                                     "problems/count-occurrences/statement.md", "testdata/count-occurrences.json"}));
    for (const JsonValue& test : JsonValue::load(dir() / "out/testdata/count-occurrences.json").at("cases").items()) {
        EXPECT_EQ(test.at("group").text(), "samples");
    }
    const JsonValue manifest = JsonValue::load(dir() / "out/problems/count-occurrences/problem.json");
    for (const char* key : {"wrong", "references", "generator", "families"}) EXPECT_FALSE(manifest.find(key)) << key;

    EXPECT_EQ(submit("count-occurrences", source_root() / "solutions/count-occurrences/kmp.py").status, 0);
    EXPECT_EQ(submit("count-occurrences", "out/count-occurrences.py").json().at("verdict").text(), "WA");
    ASSERT_EQ(judge({"start", "--root", "out", "count-occurrences", "again.py"}).status, 0);
    EXPECT_EQ(file("again.py"), file("out/count-occurrences.py"));
}

TEST_F(Handout, KeepsTheHarness) {
    ASSERT_EQ(judge({"handout", "search-method", "out"}).status, 0);
    EXPECT_PRED2(contains, file("out/search-method.cpp"), "class Solution");
    EXPECT_EQ(submit("search-method", source_root() / "solutions/search-method/kmp.py").status, 0);
}

TEST_F(Handout, KeepsTheCheckerUnlessToldNotTo) {
    write("kit/problems/double-it/problem.json", R"({"checker": {"kind": "testlib", "program": "any.py"}})");
    write("kit/problems/double-it/any.py", "import sys\nsys.exit(not open(sys.argv[2]).read().strip().isdigit())\n");
    write("other.py", kAddsOne);
    EXPECT_PRED2(contains, judge({"handout", "--root", "kit", "double-it", "out"}).err, "checker's source");
    EXPECT_EQ(submit("double-it", "other.py").status, 0);

    fs::remove_all(dir() / "out");
    ASSERT_EQ(judge({"handout", "--root", "kit", "double-it", "out", "--no-checker"}).status, 0);
    EXPECT_EQ(submit("double-it", "other.py").status, 1);
    for (const std::string& name : handout_files()) EXPECT_FALSE(name.ends_with("any.py"));
}

TEST_F(Handout, PublishesOnlyCasesThatArePlainlySamples) {
    const Lines samples = {"00_Sample_01", "example_2", "public/sample-1", "sample-tests/7"};
    const Lines others = {"counterexample-1", "counter-example-2", "big_sample",
                          "downsampled/1",    "hidden/sample-1",   "secret/examples/1"};
    for (const std::string& name : samples) write("sum/" + name + ".in", "shown\n");
    for (const std::string& name : others) write("sum/" + name + ".in", "withheld\n");
    for (const Lines& names : {samples, others}) {
        for (const std::string& name : names) write("sum/" + name + ".out", "1\n");
    }
    EXPECT_PRED2(contains, judge({"handout", "./sum", "out"}).out, "4 of its 10 cases");
    for (const std::string& name : handout_files()) EXPECT_FALSE(contains(file("out/" + name), "withheld")) << name;
}

TEST_F(Handout, NeverGuessesWhatIsPublicOrOverwrites) {
    expect_refusal(judge({"handout", "--root", "kit", "add-one", "out"}), "--group");
    expect_refusal(judge({"handout", "--root", "kit", "double-it", "out", "--group", "x"}), "\"x\"");
    expect_refusal(judge({"handout", "--root", "kit", "double-it", "kit"}), "already exists");
    EXPECT_PRED2(contains, file("kit/testdata/double-it.json"), "hidden");
    write("out/double-it.cpp", "a solution");
    expect_refusal(judge({"handout", "--root", "kit", "double-it", "out"}), "double-it.cpp already exists");
}

}  // namespace
}  // namespace judge::testing
