#include "core/problem/kit.hpp"
#include "tests/features/formats/fixture.hpp"

namespace judge::testing {
namespace {

class Schemas : public ImportTest {
protected:
    void SetUp() override {
        const bool found = python("from jsonschema import Draft202012Validator", {}).status == 0;
        SKIP_IF_LACKING(found ? "" : "Python's jsonschema 4 is not installed");
    }

    // A line "FILE: MESSAGE" for each file that breaks the schema.
    std::string faults(const std::string& schema, Words files) const {
        files.insert(files.begin(), source_root() / "docs/schemas" / (schema + ".schema.json"));
        const Outcome outcome = python(R"(
import json, sys, jsonschema
schema = json.load(open(sys.argv[1]))
jsonschema.Draft202012Validator.check_schema(schema)
for name in sys.argv[2:]:
    for error in jsonschema.Draft202012Validator(schema).iter_errors(json.load(open(name, encoding="utf-8"))):
        print(f"{name}: {error.message}")
)",
                                       files);
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        return outcome.out;
    }
};

TEST_F(Schemas, DescribeShippedNewAndImportedProblems) {
    tree("package", {{"problem.yaml", "validation: custom\nlimits: {time_limit: 1}"},
                     {"output_validators/v.py", ""},
                     {"data/secret/testdata.yaml", "output_validator_flags: strict"},
                     {"data/secret/1.in", std::string(2000, '1')},
                     {"data/secret/1.ans", "1"},
                     {"submissions/accepted/a.py", ""},
                     {"submissions/wrong_answer/a.py", ""}});
    ASSERT_EQ(judge({"import", "package"}).status, 0);
    ASSERT_EQ(judge({"import", "package", "--id", "floats", "--tolerance", "1e-4"}).status, 0);
    ASSERT_EQ(judge({"new", "fresh"}).status, 0);
    Words manifests;
    Words cases;
    for (const Kit& kit : {Kit(source_root()), Kit(dir())}) {
        for (const Problem& problem : kit.track()) {
            manifests.push_back(problem.folder / "problem.json");
            cases.push_back(problem.cases_file);
        }
    }
    EXPECT_GT(cases.size(), 3);
    EXPECT_EQ(faults("problem", manifests), "");
    EXPECT_EQ(faults("cases", cases), "");
}

TEST_F(Schemas, DescribeWhatSaveAndUpdateWrite) {
    tree("p", {{"test/1.in", "1"}, {"test/1.out", "1"}, {"a.py", "print(2)"}});
    ASSERT_EQ(
        judge({"submit", "p/a.py", "--tolerance", "1e-4", "--time-limit", "5000", "--save", "--no-explain"}).status, 1);
    ASSERT_EQ(judge({"test", "p", "--update"}).status, 0);
    EXPECT_EQ(faults("judge", {dir() / "p/judge.json"}), "");
    EXPECT_NE(faults("judge", {write("bad.json", R"({"expect": {"a.py": "wrong"}})")}), "");
}

TEST_F(Schemas, DescribeRealReports) {
    ASSERT_EQ(judge({"new", "runs"}).status, 0);
    write("crashes.py", "print(undefined)\n");
    write("broken.c", "int main( {");
    Words reports;
    for (const char* program :
         {"solutions/runs/solution.cpp", "problems/runs/wrong/last-run.cpp", "crashes.py", "broken.c"}) {
        const Outcome outcome = judge({"submit", "runs", program, "--json"});
        reports.push_back(write(outcome.json().at("verdict").text(), outcome.out).filename());
    }
    EXPECT_EQ(reports, Words({"AC", "WA", "RE", "CE"}));
    EXPECT_EQ(faults("report", reports), "");
    EXPECT_HAS(faults("report", {write("bare", R"({"verdict": "OK"})")}), "'OK' is not one of");
}

TEST_F(Schemas, RejectWhatTheJudgeRejects) {
    const Files bad = {{"empty.json", R"({"cases": []})"},
                       {"misspelt.json", R"({"cases": [{"input": "", "ouput": ""}]})"},
                       {"name.json", R"({"cases": [{"name": "../a", "input": "", "output": ""}]})"},
                       {"twice.json", R"({"cases": [{"input": "", "output": "", "output_file": "adds.py"}]})"},
                       {"limit.json", R"({"time_limit_ms": 0, "cases": [{"input": "", "output": ""}]})"},
                       {"kind.json", R"({"checker": "diff", "cases": [{"input": "", "output": ""}]})"}};
    Words names;
    for (const auto& [name, text] : bad) names.push_back(write(name, text).filename());
    const std::string found = faults("cases", names);
    for (const std::string& name : names) {
        EXPECT_HAS(found, name);
        EXPECT_HAS(refusal(name), name);
    }
    EXPECT_HAS(faults("problem", {write("problem.json", R"({"wrong": [{"file": "a.py"}]})")}), "problem.json");
}

}  // namespace
}  // namespace judge::testing
