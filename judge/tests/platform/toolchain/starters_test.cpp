// Each language's starter compiles without a warning and reads every kind of field.

#include <map>

#include "core/grader/grader.hpp"
#include "features/practice/starter.hpp"
#include "platform/support/text.hpp"
#include "tests/platform/toolchain/extra_languages.hpp"

namespace judge::testing {
namespace {

// Code that prints what a starter has read: `[FIRST|LAST OF WORDS]`, and each piece of the stream.
struct Printing {
    std::string fields;
    std::string piece;
};

const std::map<std::string, Printing>& printing_code() {
    static const std::map<std::string, Printing> code = {
        {"cpp", {R"(std::cout << '[' << first << '|' << words[for_ - 1] << "]\n";)", "std::cout << rest;"}},
        {"c", {R"(printf("[%s|%s]\n", first, words[for_ - 1]);)", "fwrite(rest, 1, filled, stdout);"}},
        {"python", {R"(print(f"[{first}|{words[for_ - 1]}]"))", R"(print(rest, end=""))"}},
        {"java", {R"(out.println("[" + first + "|" + words[(int) for_ - 1] + "]");)", "out.write(rest, 0, filled);"}},
        {"rust", {R"(writeln!(out, "[{}|{}]", first, words[for_ as usize - 1]);)", "out.write_all(rest);"}},
        {"go", {R"(fmt.Fprintf(out, "[%s|%s]\n", first, words[for_-1]))", "out.Write(rest)"}},
        {"kotlin", {R"(out.println("[$first|${words[for_.toInt() - 1]}]"))", "out.write(rest, 0, filled)"}},
        {"csharp", {R"(output.WriteLine($"[{first}|{words[for_ - 1]}]");)", "output.Write(rest, 0, filled);"}},
        {"javascript",
         {R"(console.log(`[${first}|${words[for_ - 1]}]`);)", R"(process.stdout.write(rest.toString());)"}}};
    return code;
}

// Puts `code` in place of the comment that holds `words`.
std::string fill_in(const std::string& starter, std::string_view words, const std::string& code) {
    std::vector<std::string> lines = split(starter, '\n');
    for (std::string& line : lines) {
        if (contains(line, words)) line.replace(line.find_first_not_of(" \t"), std::string::npos, code);
    }
    return join(lines, "\n") + "\n";
}

class EachStarter : public ::testing::TestWithParam<std::string> {
protected:
    using Type = InputField::Type;

    void SetUp() override { NEEDS_LANGUAGE_UNLESS_EXTRA(GetParam()); }

    ::testing::AssertionResult prints(std::vector<InputField> fields, const std::string& input,
                                      const std::string& output) const {
        Problem problem{{.id = "echo", .title = "Ends */ no \\u000a comment\nearly"},
                        {.limits = {.time_ms = 10'000},
                         .input = std::move(fields),
                         .comparison = {.kind = Comparison::Kind::Exact}}};
        problem.cases = {{.name = "only", .input = {input}, .answer = {output}}};
        std::string text = practice::starter_text(problem, shared_workbench().languages().by_id(GetParam()));
        if (!problem.input.empty()) {
            text = fill_in(text, "here, and print", printing_code().at(GetParam()).fields);
            text = fill_in(text, "the next piece of a line", printing_code().at(GetParam()).piece);
        }
        Jury jury(shared_workbench(), problem);
        const Report report = grade(jury, {.name = "starter", .language = GetParam(), .text = text});
        if (report.verdict == Verdict::AC && report.compile_log.empty()) return ::testing::AssertionSuccess();
        return ::testing::AssertionFailure()
               << text << report.compile_log
               << (report.cases.empty() ? "" : report.cases[0].message + report.cases[0].errors);
    }

    // "for" is a keyword in every language.
    const std::vector<InputField> fields = {{"empty"}, {"first"}, {"for", Type::Int}, {"words", Type::Lines, "for"}};
};

TEST_P(EachStarter, ReadsLinesWithTheirSpaces) {
    EXPECT_TRUE(prints(fields, "\n a  b \n3\nx\n\n y \n", "[ a  b | y ]\n"));
}

TEST_P(EachStarter, ReadsAStreamInPieces) {
    std::vector<InputField> with_stream = fields;
    with_stream.push_back({"rest", Type::Stream});
    const std::string line = " " + std::string(200'000, 's') + " ";
    EXPECT_TRUE(prints(with_stream, "\na\n1\n b\n" + line + "\n", line + "[a| b]\n"));
}

TEST_P(EachStarter, RunsAsWrittenForAnUndescribedInput) {
    EXPECT_TRUE(prints({}, "1 2\n", ""));
}

INSTANTIATE_TEST_SUITE_P(All, EachStarter,
                         ::testing::Values("cpp", "c", "python", "java", "rust", "go", "javascript", "kotlin",
                                           "csharp"),
                         [](const auto& row) { return row.param; });

}  // namespace
}  // namespace judge::testing
