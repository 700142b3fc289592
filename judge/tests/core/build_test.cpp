#include "platform/toolchain/build.hpp"

#include "tests/common/testing.hpp"

namespace judge::testing {
namespace {

class Building : public JudgeTest {
protected:
    Building() { write("cases.json", R"({"cases": [{"input": "", "output": "7"}]})"); }

    JsonValue submit(const fs::path& file) const {
        return judge({"submit", "cases.json", file, "--json", "--no-explain"}).json();
    }
    static std::string printing(const std::string& value, const std::string& before = "") {
        return "#include <stdio.h>\n" + before + "int main() { printf(\"%d\", " + value + "); }\n";
    }
};

TEST_F(Building, ErrorsNameTheUsersFileAndLine) {
    const std::string name = "my \"wörk\"/it's $a -b.cpp";
    write(name, "int main() {\n  oops;\n}\n");
    const JsonValue report = submit(name);
    EXPECT_EQ(report.at("verdict").text(), "CE");
    EXPECT_TRUE(contains(report.at("compile").at("log").text(), name + ":2:3: error"));
    write(name, printing("7", "#ifndef ONLINE_JUDGE\n#error\n#endif\nstatic_assert(__cplusplus >= 202002L);\n"));
    EXPECT_EQ(submit(name).at("verdict").text(), "AC");
}

TEST_F(Building, WarningsAreShownFromTheCacheToo) {
    write("a.c", printing("7", "#warning careful\n"));
    submit("a.c");
    const JsonValue report = submit("a.c");
    EXPECT_EQ(report.at("verdict").text(), "AC");
    EXPECT_TRUE(report.at("compile").at("cached").boolean());
    EXPECT_TRUE(contains(judge({"submit", "cases.json", "a.c"}).out, "a.c:2:2: warning: #warning careful"));
}

TEST_F(Building, AChangeOfTheSameSizeAndTimeIsSeen) {
    write("a.c", printing("VALUE", "#include \"lib/outer.h\"\n"));
    write("lib/outer.h", "#include \"inner.h\"\n");
    const fs::file_time_type time = fs::last_write_time(write("lib/inner.h", "#define VALUE 7\n"));
    EXPECT_EQ(submit("a.c").at("verdict").text(), "AC");
    fs::last_write_time(write("lib/inner.h", "#define VALUE 8\n"), time);
    EXPECT_EQ(submit("a.c").at("verdict").text(), "WA");
    fs::last_write_time(write("a.c", printing("14-07", "#include \"lib/outer.h\"\n")), time);
    EXPECT_EQ(submit("a.c").at("verdict").text(), "AC");
}

TEST_F(Building, AChangeToALibraryHeaderIsSeen) {
    const Submission submission{"a.c", "c", "#include <mine/all>\nint main() {}"};
    const BuildOptions options{.include_dirs = {dir()}};
    write("mine/all", "#include \"part.h\"\n");
    write("mine/part.h", "");
    EXPECT_TRUE(build(shared_workbench(), submission, options).program);
    EXPECT_TRUE(build(shared_workbench(), submission, options).cached);
    write("mine/part.h", "#error\n");
    EXPECT_FALSE(build(shared_workbench(), submission, options).program);
}

TEST_F(Building, AHeaderIsTrackedHoweverItIsNamedAndInEverySource) {
    const fs::path library = dir() / "a #1 $library";
    Submission submission{"a.c", "c", "#define NAME <deep/one.h>\n/* a\n*/ #include NAME\nint main() {}"};
    submission.companions = {{"b.c", "#include <deep/two.h>\n"}, {"c.c", "int c;\n"}};
    const BuildOptions options{.include_dirs = {dir() / "first", library}};
    write("first/deep/other.h", "");
    const fs::path one = write(library / "deep/one.h", "       ");
    const fs::path two = write(library / "deep/two.h", "       ");
    for (const fs::path& header : {one, two}) {
        EXPECT_TRUE(build(shared_workbench(), submission, options).program);
        EXPECT_TRUE(build(shared_workbench(), submission, options).cached);
        const fs::file_time_type time = fs::last_write_time(header);
        create_file(header).write("#error\n");
        fs::last_write_time(header, time);
        EXPECT_FALSE(build(shared_workbench(), submission, options).program) << header;
        create_file(header).write("       ");
    }
    EXPECT_TRUE(build(shared_workbench(), submission, options).program);
    write("first/deep/one.h", "#error\n");
    EXPECT_FALSE(build(shared_workbench(), submission, options).program) << "a new header comes first";
}

TEST_F(Building, AnOwnHeaderMayFollowACommentAndLieInAFolderNamedProgram) {
    write("a.c", printing("VALUE", "/* a\n*/ #include \"program/value.h\"\n"));
    write("program/value.h", "#define VALUE 7\n");
    EXPECT_EQ(submit("a.c").at("verdict").text(), "AC");
    write("program/value.h", "#define VALUE 8\n");
    EXPECT_EQ(submit("a.c").at("verdict").text(), "WA");
}

TEST_F(Building, StaticDataBeyondTheUsualCodeModelIsJudgedByItsUse) {
    write("a.c", printing("a[5] + b[5] + 7", "volatile char a[3000000000], b[3000000000];\n"));
    EXPECT_EQ(submit("a.c").at("verdict").text(), "AC");
    write("b.c", printing("a[5] + 7", "volatile char a[1L << 44];\n"));
    EXPECT_EQ(submit("b.c").at("verdict").text(), "MLE");
}

TEST_F(Building, ACompilerThatPassesALimitIsNotASyntaxError) {
    write("a.c", "asm(\".data; .org 600000000; .byte 1; .text\");\nint main() {}\n");
    const JsonValue report = submit("a.c");
    EXPECT_EQ(report.at("verdict").text(), "CE");
    const std::string log = report.at("compile").at("log").text();
    EXPECT_TRUE(log.starts_with("error: compiling") && contains(log, "The compiler was stopped")) << log;
}

TEST_F(Building, APrecompiledHeaderIsMadeBeforeTheCommandEndsAndChangesNothing) {
    write_file(settings_path(), "{}");
    env.push_back("XDG_CACHE_HOME=" + dir().string());
    const Workbench workbench{{}, Cache(dir() / "judge", 1024 * kMegabyte)};
    const std::string start = "// comment\n#include <cstdio>\n#include <cassert>\n";
    write("a.cpp", start + "int main() { std::puts(\"7\"); }");
    EXPECT_EQ(submit("a.cpp").at("verdict").text(), "AC");
    const fs::path headers = dir() / "judge/headers";
    ASSERT_TRUE(fs::exists(headers) && !fs::is_empty(headers));

    write("a.cpp", start + "#define NDEBUG\n#include <cassert>\nint main() { assert(false); std::puts(\"7\"); }");
    EXPECT_EQ(submit("a.cpp").at("verdict").text(), "AC");
    EXPECT_FALSE(build(workbench, {"a.cpp", "cpp", start + "int main() { std::string s; }"}).program);
    EXPECT_TRUE(workbench.wanted_headers->by_preamble.empty()) << "the build found the header";
}

TEST_F(Building, ACapitalCMeansCppAndAPreferredLanguageTakesItsExtension) {
    write("a.C", printing("int(7)"));
    EXPECT_EQ(submit("a.C").at("language").text(), "cpp");
    const Settings settings = load_settings(write("settings.json", R"({"default_language": "pypy"})"));
    EXPECT_EQ(settings.languages.for_file("A.PY")->id, "pypy");
    EXPECT_EQ(settings.languages.for_file("a.c")->id, "c");
}

// Stack probes would touch each page of the array at every call, which costs both time and memory.
TEST_F(Building, ALargeLocalArrayCostsOnlyWhatIsUsed) {
    write("cases.json", R"({"memory_limit_mb": 16, "cases": [{"input": "", "output": "7"}]})");
    for (const char* file : {"a.c", "a.cpp"}) {
        write(file, printing("use()", "int use() { volatile char a[40 << 20]; a[5] = 7; return a[5]; }\n"));
        EXPECT_EQ(submit(file).at("verdict").text(), "AC") << file;
    }
}

TEST_F(Building, ABatchBuildsTheSameProgramAsASingleSubmission) {
    const Submission source{"a.c", "c", printing("7")};
    const auto program = [&](const char* folder, bool in_batch) {
        const Workbench workbench{{}, Cache(dir() / folder, 1024 * kMegabyte)};
        return open_file(build(workbench, source, {.in_batch = in_batch}).program.value().argv[0]).read();
    };
    EXPECT_TRUE(program("alone", false) == program("batch", true));
}

TEST_F(Building, Utf16WithoutItsMarkIsRefusedWithTheCure) {
    for (const char* file : {"a.c", "answer.txt"}) {
        write("a.c", printing("7"));
        write("answer.txt", "7\n");
        write("cases.json", R"({"cases": [{"input": "", "output_file": "answer.txt"}]})");
        std::string bytes;
        for (const char letter : read_file(dir() / file, kMegabyte)) bytes += {letter, '\0'};
        write(file, bytes);
        const Outcome outcome = judge({"submit", "cases.json", "a.c", "--no-explain"});
        EXPECT_GE(outcome.status, 2);
        EXPECT_TRUE(contains(outcome.out + outcome.err,
                             file + std::string(" seems to be UTF-16 without a byte-order mark; save it as UTF-8")))
            << outcome.out << outcome.err;
    }
}

TEST_F(Building, ALegacyEncodingPassesInCButIsNamedInJson) {
    write("a.c", printing("(int)sizeof \"r\xE9sult\"", "// caf\xE9\n"));
    EXPECT_EQ(submit("a.c").at("verdict").text(), "AC");
    write("cases.json", "{\"cases\":\n[{\"input\": \"caf\xE9\", \"output\": \"7\"}]}");
    EXPECT_TRUE(
        contains(judge({"submit", "cases.json", "a.c"}).err, "cases.json: line 2 has text in a legacy encoding"));
}

}  // namespace
}  // namespace judge::testing
