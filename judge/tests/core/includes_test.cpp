// What a C or C++ compiler may read, and the keys that come from what a job read.

#include "core/grader/fingerprint.hpp"
#include "tests/common/testing.hpp"

namespace judge::testing {
namespace {

// A repository whose solution, contest/a/main.c, must print 7.
class RepositoryIncludes : public JudgeTest {
protected:
    RepositoryIncludes() {
        write("repo/contest/a/test/1.in", "");
        write("repo/contest/a/test/1.out", "7\n");
        write("repo/lib/seven.h", "#pragma once\n#include \"../lib/three.h\"\nenum { SEVEN = THREE + 4 };\n");
        write("repo/lib/three.h", "#pragma once\nenum { THREE = 3 };\n");
    }

    void write_main(const std::string& before, const std::string& value = "SEVEN") const {
        write(top / "contest/a" / file,
              "#include <stdio.h>\n" + before + "\nint main() { printf(\"%d\",\n" + value + "\n); }\n");
    }
    Problem problem() const {
        Problem made{{.id = "a"}, {.limits = {.time_ms = 20'000}}};
        made.cases = {{.name = "1",
                       .input = {.file = top / "contest/a/test/1.in"},
                       .answer = {.file = top / "contest/a/test/1.out"}}};
        return made;
    }
    Submission solution() const {
        Submission read = read_submission(top / "contest/a" / file, workbench.languages());
        use_repository(read, workbench.languages().by_id(read.language), top);
        return read;
    }
    Report report() const {
        const Problem judged = problem();
        Jury jury(workbench, judged);
        return grade(jury, solution(), options);
    }
    std::string key() const {
        const Problem judged = problem();
        return verdict_key(Jury(workbench, judged), solution(), options);
    }

    Workbench workbench{{.precompiled_headers = false}, Cache(dir() / "cache", 1024 * kMegabyte)};
    fs::path top = dir() / "repo";
    std::string file = "main.c";
    GradeOptions options;
};

TEST_F(RepositoryIncludes, AHeaderIsOneFileHoweverItIsReached) {
    options.build.include_dirs = {top};
    fs::create_directory_symlink("../../lib", top / "contest/a/linked");
    write_main("#include \"../../lib/seven.h\"\n#include <lib/seven.h>\n#include \"linked/three.h\"\n#include \"" +
               (top / "lib/seven.h").string() + '"');
    EXPECT_EQ(report().verdict, Verdict::AC) << report().compile_log;
}

TEST_F(RepositoryIncludes, AMacroMayNameAHeaderAndAFolderMayBeNamedLikeOne) {
    options.build.include_dirs = {top};
    write("repo/stdio.h/notes", "");
    write("repo/lib/all", "#define NAME \"seven.h\"\n#include NAME\n");
    write_main("#include <lib/all>");
    EXPECT_EQ(report().verdict, Verdict::AC) << report().compile_log;
    write("repo/lib/three.h", "enum { THREE = 4 };\n");
    EXPECT_EQ(report().verdict, Verdict::WA);
}

TEST_F(RepositoryIncludes, MessagesNameHeadersAsAPlainCompilerDoes) {
    write("repo/lib/three.h", "\noops;\n#error stop\n");
    write_main("#include \"../../lib/three.h\"");
    EXPECT_TRUE(contains(report().compile_log, (top / "contest/a/../../lib/three.h:3:").string()));
}

TEST_F(RepositoryIncludes, AFileInTheTemporaryFolderIsNotMistakenForAHeader) {
    write("tmp/lib/three.h", "#error\n");
    write("repo/contest/lib/three.h", "enum { SEVEN = 7 };\n");
    write_main("#include \"../lib/three.h\"");
    env.push_back("TMPDIR=" + (dir() / "tmp").string());
    const Outcome outcome = judge({"run", "repo/contest/a/main.c", "-I", "repo/contest"});
    EXPECT_EQ(outcome.out, "7") << outcome.err;
}

TEST_F(RepositoryIncludes, NoAnswerAndNothingOutsideCanBeRead) {
    write("repo/contest/b/test/1.out", "7\n");
    write("outside.h", "7\n");
    fs::create_hard_link(top / "contest/a/test/1.out", top / "lib/hard.h");
    fs::create_symlink("../../outside.h", top / "lib/soft.h");
    for (const fs::path& folder : {top, top / "contest/a/test"}) {
        options.build.include_dirs = {folder};
        for (const char* name :
             {"test/1.out", "../b/test/1.out", "../../lib/hard.h", "../../lib/soft.h", "../../../outside.h"}) {
            write_main(std::string("#define NAME \"") + name + '"', "#include NAME");
            EXPECT_TRUE(contains(report().compile_log, "never a case or an answer")) << name;
        }
        write_main("asm(\".data; answer: .incbin \\\"" + (top / "contest/a/test/1.out").string() +
                       "\\\"; .text\"); extern char answer[];",
                   "answer[0] - '0'");
        EXPECT_EQ(report().verdict, Verdict::CE);
    }
}

TEST_F(RepositoryIncludes, ALibraryThatHoldsTheCasesIsNotOpenedWhole) {
    const Problem judged = problem();
    const Submission bare{"a.c", "c", "int main() { return\n#include <test/1.out>\n; }"};
    EXPECT_FALSE(Jury(workbench, judged).build(bare, {.include_dirs = {top / "contest/a"}}).program);
}

TEST_F(RepositoryIncludes, WithoutARepositoryOnlyTheSourcesFolderIsRead) {
    write_main("#include \"" + (top / "lib/three.h").string() + '"', "THREE + 4");
    Submission strict = read_submission(top / "contest/a/main.c", workbench.languages());
    add_local_headers(strict, {top / "contest/a"});
    EXPECT_FALSE(build(workbench, strict).program);
    EXPECT_TRUE(build(workbench, solution()).program);
}

TEST_F(RepositoryIncludes, AHeaderBesideTheSourceMayBeInUtf16) {
    std::string bytes = "\xFF\xFE";
    for (const char letter : std::string("#define SEVEN 7\r\n")) bytes += {letter, '\0'};
    write("repo/contest/a/own.h", bytes);
    write_main("#include \"own.h\"");
    EXPECT_EQ(report().verdict, Verdict::AC);
}

TEST_F(RepositoryIncludes, AMissingHeaderIsNamedAndItsArrivalIsAChange) {
    options.build.include_dirs = {dir() / "library"};
    write("library/deep/er/other.h", "");
    write_main("#include <deep/er/value.h>");
    EXPECT_EQ(key(), "");
    EXPECT_EQ(report().missing_header, "deep/er/value.h");
    const std::string failed = key();
    EXPECT_NE(failed, "");
    write("library/deep/er/value.h", "#define SEVEN oops\n");
    EXPECT_NE(key(), failed);
    const Report other_error = report();
    EXPECT_EQ(other_error.verdict, Verdict::CE);
    EXPECT_EQ(other_error.missing_header, "");
    EXPECT_NE(key(), "");
}

TEST_F(RepositoryIncludes, ACheckoutInAnotherFolderHasTheSameKeyWithoutTheProgram) {
    options.build.include_dirs = {top / "lib"};
    write_main("#include \"../../lib/seven.h\"\n#include <three.h>");
    ASSERT_EQ(report().verdict, Verdict::AC);
    const std::string before = key();
    ASSERT_NE(before, "");
    fs::remove_all(dir() / "cache/programs");
    fs::copy(dir() / "cache", dir() / "restored", fs::copy_options::recursive);
    workbench.cache = Cache(dir() / "restored", 1024 * kMegabyte);
    fs::create_directory(dir() / "deeper");
    fs::copy(top, dir() / "deeper/checkout", fs::copy_options::recursive);
    fs::remove_all(std::exchange(top, dir() / "deeper/checkout"));
    options.build.include_dirs = {top / "lib"};
    write(top / "lib/unrelated.h", "");
    EXPECT_EQ(key(), before);
}

TEST_F(RepositoryIncludes, WhateverTheJobReadOrWouldNowReadIsAChange) {
    options.build.include_dirs = {top / "lib"};
    write_main("#include \"seven.h\"\n#if __has_include(\"extra.h\")\n#endif");
    ASSERT_EQ(report().verdict, Verdict::AC);
    const std::string before = key();
    // The last of these is included only by the system's stdio.h.
    for (const char* name : {"lib/three.h", "contest/a/test/1.out", "contest/a/seven.h", "contest/a/extra.h",
                             "lib/stdio.h", "lib/bits/types.h"}) {
        const bool existed = fs::exists(top / name);
        const std::string text = existed ? read_file(top / name, kMegabyte) : "";
        write(top / name, text + " \n");
        EXPECT_NE(key(), before) << name;
        write(top / name, text);
        if (!existed) fs::remove(top / name);
        EXPECT_EQ(key(), before) << name;
    }
    options.memory_limit_mb = 100;
    EXPECT_NE(key(), before);
}

TEST_F(RepositoryIncludes, TheProblemsLimitsAndComparisonArePartOfTheKey) {
    write_main("", "7");
    ASSERT_EQ(report().verdict, Verdict::AC);
    Problem judged = problem();
    std::set<std::string> keys;
    const auto add_key = [&] { keys.insert(verdict_key(Jury(workbench, judged), solution(), options)); };
    add_key();
    judged.limits.time_ms = 2000;
    add_key();
    judged.limits.memory_mb = 100;
    add_key();
    judged.comparison.kind = Comparison::Kind::Exact;
    add_key();
    EXPECT_EQ(keys.size(), 4U);
}

TEST_F(RepositoryIncludes, ASystemHeaderIsPartOfTheKey) {
    const fs::path header = write("system/value.h", "#define SEVEN 7\n");
    workbench.settings.languages.merge(JsonValue::parse(R"({"c": {"judge_flags": ["-isystem", ")" +
                                                            header.parent_path().string() + R"("], "readable": [")" +
                                                            header.string() + R"("]}})",
                                                        "settings"));
    write_main("#include <value.h>");
    ASSERT_EQ(report().verdict, Verdict::AC);
    write(header, "#define SEVEN 8\n");
    EXPECT_EQ(key(), "");
    EXPECT_EQ(report().verdict, Verdict::WA);
}

TEST_F(RepositoryIncludes, InstallingOrEditingAModuleIsAChange) {
    const std::string packages = write("packages/other.py", "").parent_path();
    workbench.settings.languages.merge(JsonValue::parse(R"({"python": {"readable": ["{data}/launch.py", ")" + packages +
                                                            R"("], "env": ["PYTHONPATH=)" + packages + R"("]}})",
                                                        "settings"));
    file = "main.py";
    write("repo/contest/a/main.py", "import seven\n");
    std::set<std::string> keys = {key()};
    EXPECT_EQ(report().verdict, Verdict::RE);
    write("packages/seven.py", "import needed\n");
    keys.insert(key());
    write("packages/needed.py", "");
    keys.insert(key());
    write("packages/seven.py", "print(7)\n");
    keys.insert(key());
    EXPECT_EQ(keys.size(), 4U);
    EXPECT_EQ(report().verdict, Verdict::AC);
}

TEST_F(RepositoryIncludes, ABatchMakesItsHeaderAndLeavesOutOnlyUnusedPartsOfTheAcLibrary) {
    workbench.settings.precompiled_headers = true;
    options.build = {.in_batch = true, .include_dirs = {top}};
    file = "main.cpp";
    write("repo/atcoder/all", "#include <atcoder/dsu>\n#include \"atcoder/math\"\n");
    write("repo/atcoder/dsu", "#pragma once\nconst int kSeven = 7;\n");
    write("repo/atcoder/math", "#pragma once\nint floor_sum(long) { return 7; }\n");
    const std::string start = "#include <iostream>\n#include <atcoder/all>\n";
    for (int number = 0; number < 4; ++number) {
        write_main(start + "int unused = " + std::to_string(number) + ';', "kSeven");
        EXPECT_EQ(report().verdict, Verdict::AC);
    }
    ASSERT_TRUE(fs::exists(dir() / "cache/headers"));
    const std::string header =
        read_file(fs::directory_iterator(dir() / "cache/headers")->path() / "leading.hpp", kMegabyte);
    EXPECT_TRUE(contains(header, "atcoder/dsu") && !contains(header, "atcoder/math")) << header;
    EXPECT_TRUE(workbench.wanted_headers->threads.empty());
    write_main(start + "int floor_sum(double) { return 8; }", "floor_sum(1L)");
    EXPECT_EQ(report().verdict, Verdict::AC);
}

TEST(RememberedText, OutlivesProgramsButNotDamage) {
    const TempDir folder;
    const Cache cache(folder.path(), kMegabyte);
    cache.remember("results", "key", "first");
    cache.remember("results", "key", "second");
    cache.remember("results", "", "nothing");
    EXPECT_FALSE(cache.recall("results", ""));
    for (const char* key : {"a", "b", "c"}) {
        cache.store("programs", key,
                    [](const fs::path& entry) { write_file(entry / "program", std::string(500'000, 'x')); });
    }
    EXPECT_FALSE(cache.find("programs", "a"));
    EXPECT_EQ(cache.recall("results", "key"), "second");
    fs::resize_file(folder.path() / "results/key", 66);
    EXPECT_FALSE(cache.recall("results", "key"));
}

}  // namespace
}  // namespace judge::testing
