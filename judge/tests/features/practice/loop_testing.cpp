#include "tests/features/practice/loop_testing.hpp"

#include "platform/support/text.hpp"

namespace judge::testing {

std::vector<JsonValue> reports_so_far(const Process& watcher) {
    const std::string out = watcher.out();
    std::vector<JsonValue> reports;
    for (const std::string& line : split(out.substr(0, out.rfind('\n') + 1), '\n')) {
        reports.push_back(JsonValue::parse(line, "stdout"));
    }
    return reports;
}

std::string verdict_number(std::size_t count, const Process& watcher) {
    if (!eventually([&] { return reports_so_far(watcher).size() >= count; })) return "no report: " + watcher.err();
    return reports_so_far(watcher)[count - 1].at("verdict").text();
}

void LoopTest::write_kit() const {
    write("kit/problems/two-sum/problem.json", R"({"validator": "validator.py", "references": [{"file": "sum.py"}]})");
    write("kit/problems/two-sum/validator.py",
          "import sys\nif len(input().split()) != 2: sys.exit('two numbers are needed')\n");
    write("kit/solutions/two-sum/sum.py", kRightSum);
    write("kit/testdata/two-sum.json", kSumCases);
}

}  // namespace judge::testing
