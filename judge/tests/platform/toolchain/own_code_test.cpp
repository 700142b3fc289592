// Dialects, programs of several files, and faults that a compiler lets pass, through the real command line.

#include "platform/toolchain/build.hpp"
#include "platform/toolchain/recipe.hpp"
#include "platform/toolchain/submission.hpp"
#include "tests/common/testing.hpp"

namespace judge::testing {
namespace {

class OwnCode : public JudgeTest {
protected:
    OwnCode() { write("cases.json", R"({"time_limit_ms": 20000, "cases": [{"input": "", "output": "7"}]})"); }

    ::testing::AssertionResult gets(const std::string& verdict, const std::string& file, const std::string& text,
                                    const std::string& shown = "", std::vector<std::string> args = {}) const {
        write(file, text);
        args.insert(args.begin(), {"submit", "cases.json", file, "--json", "--no-explain"});
        const Outcome outcome = judge(args);
        if (outcome.status < 2 && outcome.json().at("verdict").text() == verdict && contains(outcome.out, shown)) {
            return ::testing::AssertionSuccess();
        }
        return ::testing::AssertionFailure() << outcome.out << outcome.err;
    }
    static std::string printing(const std::string& value, const std::string& before = "") {
        return "#include <stdio.h>\n" + before + "\nint main() { printf(\"%d\", (int)(" + value + ")); }\n";
    }
};

TEST_F(OwnCode, GnuExtensionsCompileAndSoDoesWhatClashesWithThem) {
    EXPECT_TRUE(gets("AC", "a.cpp", printing("std::abs(unix)", "#include <cstdlib>\n__int128 unix = -7, linux;")));
    EXPECT_TRUE(gets("AC", "a.cpp", printing("typeof", "int typeof = 7;")));
    // From version 16, GCC's library has this overload in every dialect.
    const std::string own_abs =
        "#include <cstdlib>\nusing namespace std;\n#if _GLIBCXX_RELEASE < 16\n"
        "__int128 abs(__int128 x) { return -x; }\n#endif";
    EXPECT_TRUE(gets("AC", "a.cpp", printing("abs((__int128)-7)", own_abs)));
}

TEST_F(OwnCode, AnOlderDialectMayBeChosen) {
    const std::string old = printing("concept", "int concept = 7;");
    EXPECT_TRUE(gets("CE", "a.cpp", old));
    EXPECT_TRUE(gets("AC", "a.cpp", old, "", {"--std", "gnu++17"}));
}

TEST_F(OwnCode, TheFlagOverridesTheSettingForItsOwnLanguage) {
    write_file(settings_path(), R"({"std": ["c++14", "c99"]})");
    EXPECT_TRUE(gets("AC", "a.cpp", printing("__cplusplus - 201395")));
    EXPECT_TRUE(gets("AC", "a.cpp", printing("__cplusplus - 201696"), "", {"--std", "c++17"}));
    EXPECT_TRUE(gets("AC", "a.c", printing("__STDC_VERSION__ - 199894"), "", {"--std", "c++17"}));
    const Outcome refused = judge({"run", "a.c", "--std", "gnu++2O"});
    EXPECT_EQ(refused.status, 2);
    EXPECT_TRUE(contains(refused.err, "gnu++2O")) << refused.err;
}

TEST_F(OwnCode, AnOldDialectDoesNotBreakTheProblemsChecker) {
    write("check.cpp",
          "#include <cstdio>\nconsteval int right() { return '8'; }\n"
          "int main(int, char** argv) { return std::getc(std::fopen(argv[2], \"r\")) != right(); }");
    EXPECT_TRUE(gets("AC", "a.cpp", printing("8"), "",
                     {"--std", "c++11", "--checker", "check.cpp", "--convention", "testlib"}));
}

TEST_F(OwnCode, AnIncludedSourceIsCompiledOnce) {
    write("lib/seven.c", "int seven(void) { return 7; }");
    write("submission.c", "#include \"lib/seven.c\"");
    write("other.c", "int main() {}");
    EXPECT_TRUE(gets("AC", "a.c", printing("seven()", "#include \"submission.c\"")));
}

TEST_F(OwnCode, AnAnswerIsOutOfReachUnderAnyName) {
    write("answer.c", "7\n");
    const auto including = [](const std::string& name) { return printing("\n#include \"" + name + "\"\n"); };
    EXPECT_TRUE(gets("AC", "a.c", including("answer.c"))) << "it is not yet a case's file";
    write("cases.json", R"({"cases": [{"input": "", "output_file": "answer.c"}]})");
    fs::create_hard_link(dir() / "answer.c", dir() / "hard.h");
    fs::create_symlink("answer.c", dir() / "soft.h");
    for (const char* name : {"answer.c", "./x/../answer.c", "hard.h", "soft.h", "cases.json"}) {
        EXPECT_TRUE(gets("CE", "a.c", including(name))) << name;
    }
}

TEST_F(OwnCode, PythonTakesItsModulesAndPackagesAndNoOtherFile) {
    write("tools/__init__.py", "from .deep import (\n  one,  # the first\n  two as second)\n");
    write("tools/deep/one.py", "from .. import base\nvalue = base.value\n");
    write("tools/deep/two.py", "value = 2\n");
    write("tools/base.py", "value = 1\n");
    write("four.py", "value = 4\n");
    write("broken.py", "(");
    EXPECT_TRUE(gets("AC", "a.py",
                     "'import broken'  # import broken\nimport os, four as broken; import tools\n"
                     "print(tools.one.value + tools.second.value + broken.value)\n"));
    EXPECT_TRUE(gets("RE", "a.py", "import os\nopen(os.path.dirname(__file__) + '/cases.json')\n", "FileNotFound"));
}

TEST_F(OwnCode, APythonFileThatIsNeverImportedDoesNoHarm) {
    for (const char* name : {"down.py", "time.py", "debug.py"}) write(name, "def broken(\n");
    EXPECT_TRUE(gets("AC", "a.py",
                     "import time\nif not time:\n    import debug\ndef down(n):\n    yield n\n"
                     "    if n: yield from down(n - 1)\nprint(sum(down(3)) + 1)\n"));
    EXPECT_TRUE(gets("RE", "a.py", "import debug\n", "SyntaxError"));
}

TEST_F(OwnCode, JavaRunsTheClassNamedLikeTheFileOrElseOneWithARealMain) {
    NEEDS_LANGUAGE("java");
    const auto type = [](const std::string& name, const std::string& modifiers, int value) {
        return "class " + name + " { long big = 1L << 40; " + modifiers +
               " void main(String[] x) { System.out.println(" + std::to_string(value) + "); } }\n";
    };
    const std::string both = type("Adder", "public static", 1) + type("TwoSum", "public static", 7);
    EXPECT_TRUE(gets("AC", "TwoSum.java", both));
    EXPECT_TRUE(gets("WA", "b.java", both, "Adder and TwoSum each have a main method, and Adder is run"));
    EXPECT_TRUE(gets("AC", "c.java", type("Adder", "public static", 1) + type("Main", "public static", 7)));
    EXPECT_TRUE(gets("AC", "Caller.java",
                     "class Caller { void call(String[] x) { Real.main(x); } }\n" + type("Main", "private static", 1) +
                         type("Real", "public static", 7)));
}

TEST_F(OwnCode, JavaRunsFromACacheWithAColonInItsPath) {
    NEEDS_LANGUAGE("java");
    env.push_back("XDG_CACHE_HOME=" + (dir() / "a:b").string());
    EXPECT_TRUE(gets("AC", "a.java", "class A { public static void main(String[] x) { System.out.println(7); } }"));
}

TEST_F(OwnCode, AFoldersEntryPointIsNotChosenByAComment) {
    write("tool/a.py", "# see main() in b.py, under __main__\n");
    write("tool/b.py", "if __name__ == '__main__':\n    pass\n");
    EXPECT_EQ(read_program(dir() / "tool", shared_workbench().languages()).name, dir() / "tool/b.py");
}

TEST_F(OwnCode, JavaTakesTheClassesThatItUsesAndNoOtherSolution) {
    NEEDS_LANGUAGE("java");
    write("Base.java", "package app; class Base { static int three = 3; public static void main(String[] x) {} }");
    write("util/Four.java", "package app.util; public class Four { public static int value = 4; } // r\xE9ponse");
    write("N.java", "package app; not Java");
    EXPECT_TRUE(gets("AC", "a.java",
                     "package app; import app.util.*; class Main { public static void main(String[] args) { "
                     "int N = Base.three; System.out.println(N + Four.value); } }"));
}

TEST_F(OwnCode, JavaScriptAndRustTakeTheirModules) {
    NEEDS_LANGUAGE("javascript");
    write("lib/index.js", "module.exports = require('../seven');");
    write("seven.js", "module.exports = 7;");
    EXPECT_TRUE(gets("AC", "a.js", "console.log(require(\"./lib\"));"));
    EXPECT_TRUE(gets("RE", "a.js", "require('./cases.json');", "Cannot find module"));
    NEEDS_LANGUAGE("rust");
    write("tools.rs", "pub mod deep;");
    write("tools/deep.rs", "pub const SEVEN: i32 = 7;");
    EXPECT_TRUE(gets("AC", "a.rs", "mod tools;\nfn main() { println!(\"{}\", tools::deep::SEVEN); }"));
}

TEST(Modules, SourceThatIsCutShortIsReadSafely) {
    const Languages& languages = shared_workbench().languages();
    const std::string text = "package a.b; from .. import (a as b, c.d); import x.*; mod m; require('./y') /* \"\\";
    for (const char* id : {"python", "java", "javascript"}) {
        for (std::size_t size = 0; size <= text.size(); ++size) {
            for (const fs::path& path : module_paths(languages.by_id(id), "", text.substr(0, size))) {
                EXPECT_LT(path.native().size(), text.size());
            }
        }
    }
}

TEST_F(OwnCode, WhereOneFileIsTakenTheMessageSaysSo) {
    const Submission alone{"a.c", "c", "#include \"lib.c\"\n"};
    EXPECT_TRUE(contains(build(shared_workbench(), alone).log, "only this one file"));
    write("a.c", alone.text);
    EXPECT_FALSE(contains(judge({"submit", "cases.json", "a.c"}).out, "only this one file"));
}

TEST_F(OwnCode, ALibraryIsACompileError) {
    NEEDS_LANGUAGE("go");
    EXPECT_TRUE(gets("CE", "a.go", "package solution\nfunc main() {}\n", "package main"));
}

TEST_F(OwnCode, ALegacyEncodingIsNamedInAStringAndPassesInAComment) {
    const std::string comment = "# \xEE\xF2\xE2\xE5\xF2\nprint(7)\n";
    const bool python_refuses = why_unusable("python", {3, 14}).empty();
    EXPECT_TRUE(python_refuses ? gets("CE", "a.py", comment, "save it as UTF-8") : gets("AC", "a.py", comment));
    EXPECT_TRUE(gets("CE", "a.py", "print('\xEE\xF2')\n", "save it as UTF-8"));
    NEEDS_LANGUAGE("java");
    EXPECT_TRUE(gets("CE", "a.java", "class A { String s = \"\xEE\xF2\"; public static void main(String[] x) {} }",
                     "save it as UTF-8"));
    NEEDS_LANGUAGE("javascript");
    EXPECT_TRUE(gets("WA", "a.js", "console.log('\xEE\xF2');", "save it as UTF-8"));
}

TEST(JavaSource, WithAMainOutsideAnyClassIsNotNamedAfterAMember) {
    EXPECT_EQ(public_class("public record Point(int x) {} void main() {}"), "");
    EXPECT_EQ(public_class("public class Point { void main() {} }"), "Point");
}

TEST_F(OwnCode, JavaNeedsNoParameterOfMainFromVersion25) {
    NEEDS_LANGUAGE("java");
    const bool takes_it = why_unusable("java", {25, 0}).empty();
    EXPECT_TRUE(gets(takes_it ? "AC" : "CE", "a.java", "class A { void main() { System.out.println(7); } }"));
}

TEST_F(OwnCode, PythonRecursesThroughACacheInEveryThread) {
    EXPECT_TRUE(gets("AC", "a.py3",
                     "import functools, threading\ndown = functools.lru_cache(None)(lambda n: n and down(n - 1))\n"
                     "down(20000)\nthreading.Thread(target=lambda: print(7 + down(40000))).start()\n"));
}

TEST_F(OwnCode, NodeLosesNoOutputAtItsExit) {
    NEEDS_LANGUAGE("javascript");
    const std::string text = "console.log(' '.repeat(1 << 23) + 7); process.exit(0);";
    EXPECT_TRUE(gets("AC", "a.js", text));
    EXPECT_TRUE(gets("AC", "a.js", text, "", {"--no-sandbox"}));
}

TEST_F(OwnCode, HarmlessLibraryCallsWork) {
    EXPECT_TRUE(gets("AC", "a.c", printing("fputc(7, tmpfile()) * !!fopen(tmpnam(0), \"w\")")));
    EXPECT_TRUE(gets("AC", "a.py",
                     "import asyncio, fcntl, resource\nresource.setrlimit(resource.RLIMIT_STACK, (1 << 29, -1))\n"
                     "fcntl.lockf(open('a', 'w'), fcntl.LOCK_EX)\nprint(asyncio.run(asyncio.to_thread(abs, -7)))\n"));
}

TEST_F(OwnCode, ARaisedStackIsStillHeldToTheMemoryLimit) {
    EXPECT_TRUE(gets("MLE", "a.c",
                     "#include <sys/resource.h>\nint down(int n) { volatile char a[1024]; a[0] = 0; return n ? "
                     "down(n - 1) + a[0] : 0; }\nint main() { setrlimit(RLIMIT_STACK, &(struct rlimit){-1, -1}); "
                     "return down(300000); }",
                     "", {"--memory-limit", "32"}));
}

TEST_F(OwnCode, ADenialIsNamedAndNothingElseIs) {
    EXPECT_TRUE(gets("RE", "a.py", "import os\nos.mkdir('a')\n", "sandbox denies making folders"));
    write("a.c", printing("system(\"pause\") /* fork() */", "#include <stdlib.h>\nint socket(int n) { return n; }"));
    EXPECT_FALSE(contains(judge({"submit", "cases.json", "a.c", "--no-explain"}).out, "sandbox"));
}

}  // namespace
}  // namespace judge::testing
