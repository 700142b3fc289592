#include <fmt/core.h>

#include "features/essential/verify/checks.hpp"
#include "platform/support/text.hpp"

namespace judge::verify {
namespace {

// The contents of the fenced blocks with this tag.
std::vector<std::string> tagged_blocks(const std::string& markdown, const std::string& tag) {
    std::vector<std::string> blocks;
    bool inside = false;
    for (const std::string& line : split(markdown, '\n')) {
        if (inside && trim(line) != "```") {
            blocks.back() += line + '\n';
            continue;
        }
        inside = !inside && trim(line) == "```" + tag;
        if (inside) blocks.emplace_back();
    }
    return blocks;
}

void expect_shown(const std::vector<std::string>& blocks, std::size_t index, const CaseData& data, const char* what) {
    if (index >= blocks.size()) throw JudgeError(fmt::format("the statement does not show this sample's {}", what));
    if (const auto difference = compare({Comparison::Kind::Exact}, data.open(), memory_file(blocks[index]))) {
        throw JudgeError(
            fmt::format("the statement's sample {} differs from the case's: {}", what, difference->message));
    }
}

}  // namespace

void check_samples(const Problem& problem, Findings& findings) {
    std::string statement;
    if (problem.statement.empty()) return findings.skip("samples", "there is no statement");
    if (!findings.attempt("samples", problem.statement, "",
                          [&] { statement = read_text(problem.statement, 16 * kMegabyte); })) {
        return;
    }
    const std::vector<std::string> inputs = tagged_blocks(statement, "input");
    const std::vector<std::string> outputs = tagged_blocks(statement, "output");
    if (inputs.empty() && outputs.empty()) return findings.skip("samples", "the statement has no `input` blocks");
    std::size_t count = 0;
    for (const Case& test : problem.samples()) {
        findings.attempt("samples", problem.statement, test.name, [&] {
            expect_shown(inputs, count, test.input, "input");
            expect_shown(outputs, count, test.answer, "output");
        });
        ++count;
    }
    if (inputs.size() <= count && outputs.size() <= count) return;
    findings.fail("samples",
                  {problem.statement, "",
                   fmt::format("the statement shows more samples than the {} of the group `samples`", count)});
}

}  // namespace judge::verify
