#pragma once

#include <csignal>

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
std::vector<JsonValue> reports_so_far(const Process& watcher);
// Waits for report number `count`, from 1, and returns its verdict.
std::string verdict_number(std::size_t count, const Process& watcher);

class LoopTest : public JudgeTest {
protected:
    // The toy problem as kit/problems/two-sum, with a validator and a reference.
    void write_kit() const;
    std::string text_of(const fs::path& name) const { return read_file(dir() / name, kMegabyte); }
};

}  // namespace judge::testing
