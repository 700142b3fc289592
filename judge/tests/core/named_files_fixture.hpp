#pragma once

#include <string>
#include <vector>

#include "tests/common/testing.hpp"

namespace judge::testing {

class Named : public JudgeTest {
protected:
    Named() {
        write("plain.json", R"({"cases": [{"input": "2 3\n", "output": "5\n"}]})");
        write("sum.json", R"({"input_file": "sum.in", "output_file": "sum.out", "output_limit_mb": 1,
                              "cases": [{"input": "2 3\n", "output": "5\n"}]})");
        program("a.c", R"(freopen("sum.out", "w", stdout); printf("%d\n", a + b);)");
    }

    void program(const std::string& name, const std::string& statements) const {
        write(name, R"(#include <stdio.h>
                       #include <sys/stat.h>
                       #include <unistd.h>
                       int main(void) { alarm(20); int a = 0, b = 0; freopen("sum.in", "r", stdin); scanf("%d%d", &a, &b); )" +
                        statements + " return 0; }\n");
    }

    // "VERDICT message"
    std::string ruling(std::vector<std::string> args) const {
        args.insert(args.begin(), {"submit", "--json", "--no-explain"});
        const JsonValue first = judge(args).json().at("cases").items().at(0);
        return first.at("verdict").text() + ' ' + first.text_or("message", "");
    }
};

}  // namespace judge::testing
