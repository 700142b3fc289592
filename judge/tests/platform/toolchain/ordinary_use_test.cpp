// Programs as people write and save them, through the real command line.

#include "tests/common/testing.hpp"

namespace judge::testing {
namespace {

class OrdinaryUse : public JudgeTest {
protected:
    OrdinaryUse() {
        env.insert(env.end(), {"LANG=C", "LC_ALL=C"});
        write("cases.json",
              R"({"time_limit_ms": 5000, "cases": [{"input": "\u00e9t\u00e9\n", "output": "3 \u00e9t\u00e9\n"}]})");
    }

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

    static std::string java_main(const std::string& first = "") {
        return "public static void main(String[] args) { " + first +
               " String word = new java.util.Scanner(System.in).next(); System.out.println(word.length() + \" \" + "
               "word); }";
    }
};

TEST_F(OrdinaryUse, JavaTakesAnyClassNameFileNameAndComment) {
    NEEDS_LANGUAGE("java");
    EXPECT_TRUE(
        gets("AC", "l'\u00e9t\u00e9 2.java",
             "\xEF\xBB\xBF// \u89e3\u7b54: public class Decoy {\r\nclass Helper { String s = \"public class No\"; }\r\n"
             "public final class Answer_2 {" +
                 java_main() + "}\r\n"));
}

TEST_F(OrdinaryUse, JavaTakesAPackageAndAMainThatIsNotInThePublicClass) {
    NEEDS_LANGUAGE("java");
    EXPECT_TRUE(
        gets("AC", "a.java", "package round.seven;\npublic class Tools {}\nclass Runner {" + java_main() + "}\n"));
}

TEST_F(OrdinaryUse, JavaTakesACommentInAnOldEncoding) {
    NEEDS_LANGUAGE("java");
    EXPECT_TRUE(gets("AC", "a.java", "// r\xE9ponse\nclass Main { static class Inner {} " + java_main() + "}\n"));
}

TEST_F(OrdinaryUse, JavaUnder64MegabytesGetsThemForOneArray) {
    NEEDS_LANGUAGE("java");
    const std::string text = "class Main { static byte[] block; " + java_main("block = new byte[60 << 20];") + "}";
    EXPECT_TRUE(gets("AC", "a.java", text, "", {"--memory-limit", "64"}));
    EXPECT_TRUE(gets("MLE", "a.java", text, "", {"--memory-limit", "48"}));
}

TEST_F(OrdinaryUse, PythonReadsUtf8AndMayBeNamedLikeAModule) {
    EXPECT_TRUE(
        gets("AC", "random.py",
             "\xEF\xBB\xBFimport random\r\nword = random.choice([input()])\r\nprint(len(word), word)\r\nexit()\r\n"));
}

TEST_F(OrdinaryUse, PythonErrorsFoundBeforeRunningAreCompileErrors) {
    EXPECT_TRUE(gets("CE", "a.py", "if True:\nprint(1)\n", "IndentationError"));
    EXPECT_TRUE(gets("CE", "a.py", "return 1\n", "outside function"));
    EXPECT_TRUE(gets("RE", "a.py", "eval('(')\n", "SyntaxError"));
}

TEST_F(OrdinaryUse, PythonRecursesDeeplyWithOrWithoutTheUsualRituals) {
    NEEDS_LANGUAGE("python", {3, 11});  // before it, a call also takes a frame of the C stack
    const std::string solve = "def down(n): return n and down(n - 1)\ndef main(): print(3 + down(10 ** 6), input())\n";
    EXPECT_TRUE(gets("AC", "a.py", solve + "main()\n"));
    EXPECT_TRUE(gets("AC", "a.py",
                     solve + "import sys, threading\nsys.setrecursionlimit(1 << 21)\nthreading.stack_size(1 << "
                             "28)\nthreading.Thread(target=main).start()\n"));
}

TEST_F(OrdinaryUse, TheUsualPythonModulesLoad) {
    const std::string text =
        "import array, bisect, collections, datetime, decimal, fractions, functools, hashlib, heapq, io, itertools, "
        "json, "
        "math, os, queue, random, re, string, typing\n"
        "word = os.read(0, os.fstat(0).st_size).decode().strip()\nprint(len(word), word)\n";
    for (const char* language : {"python", "pypy"}) {
        NEEDS_LANGUAGE(language);
        EXPECT_TRUE(gets("AC", "a.py", text, "", {"--language", language}));
    }
}

TEST_F(OrdinaryUse, AThreadThatDiesFailsTheRunThoughTheExitCodeIsZero) {
    const std::string start = "import threading\nthreading.Thread(target=lambda: 1 // 0).start()\n";
    EXPECT_TRUE(gets("RE", "a.py", start, "ZeroDivisionError"));
    EXPECT_TRUE(gets("AC", "a.py", start + "print(3, input())\n"));
    NEEDS_LANGUAGE("java");
    EXPECT_TRUE(gets("MLE", "a.java",
                     "class Main { static long[] all; public static void main(String[] args) { "
                     "new Thread(() -> all = new long[1 << 30]).start(); } }"));
}

TEST_F(OrdinaryUse, PythonIsTheMainModuleAndItsTracebackIsItsOwn) {
    EXPECT_TRUE(gets("AC", "a.py",
                     "import pickle\nclass Word(str): pass\nout = open(1, 'w', closefd=False)\n"
                     "out.write('3 ' + pickle.loads(pickle.dumps(Word(input()))))\n"));
    EXPECT_TRUE(gets("RE", "a.py", "1 // 0\n", R"(last):\n  File \"a.py\", line 1)"));
}

TEST_F(OrdinaryUse, AProgramThatOnlyMentionsMemoryIsNotOutOfIt) {
    EXPECT_TRUE(gets("RE", "a.py", "raise ValueError('no MemoryError here')\n"));
}

TEST_F(OrdinaryUse, JavaScriptMayBeAScriptOrAModule) {
    NEEDS_LANGUAGE("javascript");
    EXPECT_TRUE(gets("AC", "a.mjs", "import fs from 'fs';\nconsole.log(3, fs.readFileSync(0, 'utf8'));\n"));
    EXPECT_TRUE(gets("AC", "a.js",
                     "const word = require('fs').readFileSync(0, 'utf8').trim();\nconsole.log(word.length, word);\n"));
}

TEST_F(OrdinaryUse, SettingsAddALanguageAndChangeAnother) {
    write_file(settings_path(), R"({"languages": {"python": {"time_factor": 2},
        "sed": {"name": "sed", "extensions": [".sed"], "tool": ["sed"], "run": ["{tool}", "-f", "{dir}/{source}"]}}})");
    EXPECT_TRUE(gets("AC", "a.sed", "s/^/3 /\n"));
    EXPECT_TRUE(gets("AC", "a.py", "print(3, input())\n", "\"time_limit_ms\":10000"));
}

TEST_F(OrdinaryUse, AMissingToolchainNamesItsPackage) {
    write_file(settings_path(), R"({"languages": {"go": {"tool": ["no-such-go"]}}})");
    write("a.go", "package main\n");
    const Outcome outcome = judge({"submit", "cases.json", "a.go"});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_TRUE(contains(outcome.err, "golang-go")) << outcome.err;
}

}  // namespace
}  // namespace judge::testing
