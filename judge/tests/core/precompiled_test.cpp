// The short cuts of a C++ build. scripts/dev/check-shortcuts compares whole programs.

#include "platform/toolchain/precompiled.hpp"

#include <set>

#include "tests/common/testing.hpp"

namespace judge::testing {
namespace {

using Names = std::vector<std::string>;

Preamble preamble(const std::string& source) {
    return preamble_of(source, [](const std::string& name) { return name != "mine"; });
}

TEST(Preamble, EndsAtAnythingThatAHeaderCannotStandFor) {
    EXPECT_EQ(preamble("/* a\n*/ # include<a> // b\n\n#include <b>\nint x;\n#include <c>\n;").includes,
              (Names{"a", "b"}));
    for (const char* start : {"#include \"mine.h\"\n", "#include <mine>\n", "// carried on \\\n", "#ifdef X\n", "/*\n",
                              "#define X \\\n", "#pragma pack(1)\n", "#define X /*\n", "#include <b> int x;\n"}) {
        EXPECT_EQ(preamble(start + std::string("#include <a>\n*/;")).includes, Names{}) << start;
    }
}

TEST(Preamble, TakesMacrosAndRepeatsPragmasAndKeepsLineNumbers) {
    const Preamble found = preamble("// c\n#pragma GCC optimize(3)\n#define X 1\n#include <a>\n#define Y\nint x;\n");
    EXPECT_EQ(found.text, "#pragma GCC optimize(3)\n#define X 1\n#include <a>\n");
    EXPECT_EQ(found.rest, "// c\n#pragma GCC optimize(3)\n           \n            \n#define Y\nint x;\n");
}

TEST(Preamble, EndsAtAPragmaThatAHeaderWouldChange) {
    for (const std::string pragma : {"target(\"avx2\")", "optimize(\"Ofast\")", "optimize(\"O3,fast-math\")",
                                     "optimize(\"Os\")", "optimize(0)", "optimize(\"no-inline\")", "push_options"}) {
        EXPECT_EQ(preamble("#include <a>\n#pragma GCC " + pragma + "\n#include <b>\n;").includes, Names{"a"}) << pragma;
    }
    EXPECT_EQ(preamble("#pragma GCC optimize(\"O3,unroll-loops\")\n#include <a>\n;").includes, Names{"a"});
}

TEST(Preamble, IsSharedBySourcesThatDifferInCommentsOrInNeedlessIncludes) {
    EXPECT_EQ(preamble("// one\n// two\n#include \"bits/stdc++.h\"\n#include <map>\n;").text,
              preamble("#include <bits/stdc++.h>\n;").text);
}

TEST(LeanHeader, DiffersInTheNamesThatOnlyTheWholeGivesAMeaning) {
    const std::string lean =
        "#define A 1\nnamespace std { struct text { int later; }; void swap(text); "
        "inline namespace v1 {} namespace inner { int one; } struct dice; }\n";
    const std::string more =
        "#define B\n#undef A\nextern \"C\" { int plain; }\nnamespace std { struct later { int "
        "member; }; void swap(later); void swap(dice); namespace v1 { int versioned; } "
        "namespace inner { int two; } enum kind { red }; enum class shade { dark }; }\n";
    const std::set<std::string> names = names_that_differ(lean + more, lean);
    for (const char* name : {"A", "B", "plain", "later", "dice", "versioned", "inner", "red", "shade"}) {
        EXPECT_TRUE(names.contains(name)) << name;
    }
    for (const char* name : {"text", "swap", "member", "two", "dark", "std"})
        EXPECT_FALSE(names.contains(name)) << name;
}

TEST(LeanHeader, FitsNoSourceThatCouldReachSuchAName) {
    const auto fits = [](const std::string& source) { return fits_lean_header(source, {"any"}, "#include <cmath>\n"); };
    for (const char* source :
         {"int many; // any\n;", "puts(\"\\\"any\");", "#include <math.h>\n#include \"own.h\"\n"}) {
        EXPECT_TRUE(fits(source)) << source;
    }
    for (const char* source :
         {"int any;", "int an\\\ny;", "#define J(a, b) a##b\n", "1'0; any; 1'0;", "'\"'; any;", "#error don't\nany;",
          "auto z = 1.5i;", "#include <regex>\n", "#include NAME\n", "#include \"ext/rope.h\"\n", "R\"(\")\" any;"}) {
        EXPECT_FALSE(fits(source)) << source;
    }
}

using Shortcuts = JudgeTest;

void wait_for_headers(const Workbench& workbench) {
    workbench.wanted_headers->threads.clear();
}

TEST_F(Shortcuts, MessagesAreThoseOfAPlainBuild) {
    const Workbench warm{{}, Cache(dir() / "warm", 1024 * kMegabyte)};
    const Workbench cold{{.precompiled_headers = false}, Cache(dir() / "cold", 1024 * kMegabyte)};
    const auto source = [](const std::string& body) {
        return Submission{"a.cpp", "cpp", "#define TOP (1 << 40)\n#include <cstdlib>\n" + body};
    };
    build(warm, source("int main() {}"));
    wait_for_headers(warm);
    for (const char* body : {"int main() { return std::abs(); }", "int main() { return TOP; }",
                             "#define EXIT_SUCCESS 1\nint main() {}", "#warning own\nint main() {}"}) {
        const Build plain = build(cold, source(body));
        const Build quick = build(warm, source(body));
        EXPECT_TRUE(contains(plain.log, "a.cpp:")) << body;
        EXPECT_EQ(quick.log, plain.log);
        EXPECT_EQ(quick.program.has_value(), plain.program.has_value()) << body;
    }
    EXPECT_TRUE(warm.wanted_headers->threads.empty()) << "each build found the header";
}

TEST_F(Shortcuts, AHeaderIsMadeAgainOnceWhatItReadHasChanged) {
    const Workbench workbench{{}, Cache(dir() / "cache", 1024 * kMegabyte)};
    const BuildOptions options{.include_dirs = {dir() / "library"}};
    const Submission source{"a.cpp", "cpp", "#include <atcoder/all>\nstatic_assert(kOne == 1);\nint main() {}\n"};
    write("library/atcoder/all", "#include <atcoder/part>\n");
    write("library/atcoder/part", "const int kOne = 1;\n");
    EXPECT_FALSE(find_precompiled(workbench, Recipe(workbench, source, options)));
    wait_for_headers(workbench);
    EXPECT_TRUE(find_precompiled(workbench, Recipe(workbench, source, options)));
    EXPECT_TRUE(build(workbench, source, options).program);
    write("library/atcoder/part", "const int kOne = 22;\n");
    EXPECT_FALSE(find_precompiled(workbench, Recipe(workbench, source, options)));
    EXPECT_FALSE(build(workbench, source, options).program);
}

TEST_F(Shortcuts, ALeanHeaderServesOnlyWhereItChangesNothing) {
    const Workbench workbench{{}, Cache(dir() / "cache", 1024 * kMegabyte)};
    const BuildOptions options;
    const auto source = [](const std::string& body) {
        return Submission{"a.cpp", "cpp", "#define ONE 1\n#include <bits/stdc++.h>\nusing namespace std;\n" + body};
    };
    const auto header_for = [&](const Submission& submission) {
        return find_precompiled(workbench, Recipe(workbench, submission, options));
    };
    const Submission usual = source("int main() { vector<string> words(ONE); cout << words.size(); }\n");
    EXPECT_FALSE(header_for(usual));
    wait_for_headers(workbench);
    const std::string header = read_file(header_for(usual).value().entry.path / kPrecompiledName, kMegabyte);
    EXPECT_TRUE(contains(header, "<vector>") && !contains(header, "<regex>"));
    EXPECT_TRUE(build(workbench, usual).program);

    const Build clash = build(workbench, source("int future;\nint main() { return future; }\n"));
    EXPECT_FALSE(clash.program);
    EXPECT_TRUE(contains(clash.log, "a.cpp:5:21: error")) << clash.log;
}

}  // namespace
}  // namespace judge::testing
