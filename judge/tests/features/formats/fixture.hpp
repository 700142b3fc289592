#pragma once

#include <map>

#include "features/formats/source.hpp"
#include "tests/common/testing.hpp"

namespace judge::testing {

using Files = std::map<std::string, std::string>;
using Words = std::vector<std::string>;

// Most problems in these tests ask for the sum of two numbers.
constexpr const char* kAdds = "print(sum(map(int, input().split())))\n";
constexpr const char* kMultiplies = "a, b = map(int, input().split())\nprint(a * b)\n";

class ImportTest : public JudgeTest {
protected:
    ImportTest();

    // Writes the files beneath `folder` and returns its path.
    fs::path tree(const std::string& folder, const Files& files) const;
    // Runs a Python script in dir().
    Outcome python(const std::string& script, const Words& args = {}) const;
    // Writes a zip or a tar.gz. A content that starts with "-> " makes a symbolic link.
    fs::path archive(const std::string& name, const Files& files) const;

    // Reads a source beneath dir(), with its notices going to `notices`.
    Problem load(const std::string& name);
    // The message with which reading it is refused.
    std::string refusal(const std::string& name);

    // The JSON report's verdict for `program`, or "exit N: " and the message.
    std::string verdict(const std::string& problem, const std::string& program, const Words& flags = {}) const;
    // Checks the verdicts for kAdds and kMultiplies, on the source and on its imported copy.
    void expect_judges_sums(const std::string& source) const;

    std::string notices;
};

Words case_names(const Problem& problem);
// `files` with others added or replaced.
Files with(Files files, const Files& others);
// `files` with `prefix` in front of each name.
Files beneath(const std::string& prefix, const Files& files);

#define EXPECT_HAS(text, part) EXPECT_PRED2(contains, text, part)

}  // namespace judge::testing
