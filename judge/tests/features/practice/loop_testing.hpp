#pragma once

#include <csignal>

#include "platform/support/text.hpp"
#include "tests/common/testing.hpp"

namespace judge::testing {

// A toy problem: the input is two numbers, and the answer is their sum. The wrong program loses the signs.
constexpr const char* kRightSum = "print(sum(map(int, input().split())))\n";
constexpr const char* kUnsignedSum = "print(sum(abs(int(word)) for word in input().split()))\n";
constexpr const char* kSumCases = R"({"cases": [{"name": "small", "input": "1 2\n", "output": "3\n"}]})";

inline ::testing::AssertionResult ended(int status, const Outcome& outcome, std::string_view part = "") {
    if (outcome.status == status && contains(outcome.out + outcome.err, part)) return ::testing::AssertionSuccess();
    return ::testing::AssertionFailure() << "exit status " << outcome.status << "\n" << outcome.out << outcome.err;
}

// The reports that `submit --watch --json` has finished printing.
inline std::vector<JsonValue> reports_so_far(const Process& watcher) {
    const std::string out = watcher.out();
    std::vector<JsonValue> reports;
    for (const std::string& line : split(out.substr(0, out.rfind('\n') + 1), '\n')) {
        reports.push_back(JsonValue::parse(line, "stdout"));
    }
    return reports;
}

// Waits for report number `count`, from 1, and returns its verdict.
inline std::string verdict_number(std::size_t count, const Process& watcher) {
    if (!eventually([&] { return reports_so_far(watcher).size() >= count; })) return "no report: " + watcher.err();
    return reports_so_far(watcher)[count - 1].at("verdict").text();
}

class LoopTest : public JudgeTest {
protected:
    // The toy problem as kit/problems/two-sum, with a validator and a reference.
    void write_kit() const {
        write("kit/problems/two-sum/problem.json",
              R"({"validator": "validator.py", "references": [{"file": "sum.py"}]})");
        write("kit/problems/two-sum/validator.py",
              "import sys\nif len(input().split()) != 2: sys.exit('two numbers are needed')\n");
        write("kit/solutions/two-sum/sum.py", kRightSum);
        write("kit/testdata/two-sum.json", kSumCases);
    }

    std::string text_of(const fs::path& name) const { return read_file(dir() / name, kMegabyte); }
};

}  // namespace judge::testing
