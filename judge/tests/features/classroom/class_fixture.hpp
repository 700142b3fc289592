#pragma once

#include <fmt/format.h>

#include <map>

#include "platform/support/text.hpp"
#include "tests/common/testing.hpp"

namespace judge::testing {

// A kit of two small problems, and a class in the folder "class".
class ClassTest : public JudgeTest {
protected:
    using Lines = std::vector<std::string>;

    static constexpr const char* kDoubles = "print(int(input()) * 2)\n";
    static constexpr const char* kDoublesSmallOnes = "print(int(input()) * 2 % 100)\n";
    static constexpr const char* kAddsOne = "print(int(input()) + 1)\n";
    static constexpr const char* kCrashes = "raise SystemExit(7)\n";

    ClassTest() {
        write_double_manifest(1000);
        write_double_cases("1554");
        write("kit/problems/add-one/problem.json", R"({"order": 2})");
        write("kit/testdata/add-one.json", R"({"cases": [{"input": "1\n", "output": "2\n"}]})");
    }

    void write_double_manifest(int time_limit_ms, int large_points = 70) const {
        write("kit/problems/double-it/problem.json",
              fmt::format(R"({{"order": 1, "time_limit_ms": {}, "input": [{{"name": "number", "type": "int"}}],
                  "groups": [{{"name": "samples", "points": 30}}, {{"name": "large", "points": {}}}]}})",
                          time_limit_ms, large_points));
    }

    void write_double_cases(const std::string& hidden_answer) const {
        write("kit/testdata/double-it.json", fmt::format(R"({{"cases": [
            {{"name": "shown", "group": "samples", "input": "3\n", "output": "6\n"}},
            {{"name": "hidden", "group": "large", "input": "777\n", "output": "{}\n"}}]}})",
                                                         hidden_answer));
    }

    static Lines grade_arguments(const Lines& options, const std::string& source = "class") {
        Lines args = {"grade", source, "--root", "kit"};
        args.insert(args.end(), options.begin(), options.end());
        return args;
    }

    Outcome grade(const Lines& options = {}, const std::string& source = "class") const {
        return judge(grade_arguments(options, source));
    }

    JsonValue grade_json(Lines options = {}, const std::string& source = "class") const {
        options.emplace_back("--json");
        const Outcome outcome = grade(options, source);
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        return outcome.json();
    }

    std::string file(const fs::path& name) const { return read_file(dir() / name, kMegabyte); }

    // "STUDENT PROBLEM VALUE" for each result.
    static Lines results(const JsonValue& book, const std::string& field = "verdict") {
        Lines lines;
        for (const JsonValue& row : book.at("students").items()) {
            for (const JsonValue& result : row.at("results").items()) {
                lines.push_back(
                    join({row.at("student").text(), result.at("problem").text(), result.at(field).text()}, " "));
            }
        }
        return lines;
    }

    // By file.
    static std::map<std::string, std::string> reasons(const JsonValue& book) {
        std::map<std::string, std::string> found;
        for (const JsonValue& item : book.at("not_judged").items())
            found[item.at("file").text()] = item.at("reason").text();
        return found;
    }

    static void expect_refusal(const Outcome& outcome, const std::string& cause) {
        EXPECT_EQ(outcome.status, 2) << outcome.err;
        EXPECT_PRED2(contains, outcome.err, cause);
        EXPECT_EQ(outcome.out, "");
    }
};

}  // namespace judge::testing
