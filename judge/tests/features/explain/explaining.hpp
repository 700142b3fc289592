#pragma once

#include "platform/support/text.hpp"
#include "tests/common/testing.hpp"

namespace judge::testing {

// Runs the judge on a kit of one problem, "count", whose programs are in C and so build quickly.
class Explaining : public JudgeTest {
protected:
    using Words = std::vector<std::string>;

    // The system's Python starts several times faster than one with many packages, and these tests start it often.
    Explaining() { env.push_back("PATH=/usr/bin:" + environment_value("PATH")); }

    static fs::path kit() { return source_root() / "judge/tests/features/explain/fixtures/kit"; }
    static std::string reference() { return read_text(kit() / "solutions/count/kmp.c", kMegabyte); }

    // The reference with one change.
    static std::string changed(const std::string& from, const std::string& to, std::string source = reference()) {
        const std::size_t at = source.find(from);
        EXPECT_NE(at, std::string::npos) << from;
        return source.replace(at, from.size(), to);
    }
    static std::string without_overlaps() { return changed("count += k == m;", "if (k == m) ++count, k = 0;"); }
    // The reference with statements that run once the input is read.
    static std::string doing(const std::string& statements) {
        return "#include <stdlib.h>\n#include <unistd.h>\n" + changed("int count = 0;", "int count = 0; " + statements);
    }
    static constexpr int kLineOfStatements = 12;
    // C source for a program whose cost is the same on every machine and under any load. Under a CPU limit, clock()
    // advances only at the kernel's ticks, which would bend the short times.
    static constexpr const char* kSpinUntil = R"(#include <time.h>
static void spin_until(double cpu_ms) {
    struct timespec used;
    do clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used);
    while (used.tv_sec * 1e3 + used.tv_nsec / 1e6 < cpu_ms);
}
)";

    // The budget is ample, so that a busy machine gives the same results.
    Words command(const std::string& verb, const std::string& file, const Words& more = {}) const {
        Words words = {verb, "count", file, "--root", kit()};
        words.insert(words.end(), more.begin(), more.end());
        if (!contains(join(more, " "), "-explain")) words.emplace_back("--explain-seconds=60");
        return words;
    }

    JsonValue why(const std::string& source, const std::string& verdict, const std::string& file = "a.c") const {
        write(file, source);
        return explanation_of(judge(command("submit", file, {"--json"})), verdict);
    }

    static JsonValue explanation_of(const Outcome& outcome, const std::string& verdict) {
        EXPECT_EQ(outcome.status, 1) << outcome.err;
        EXPECT_EQ(outcome.json().at("verdict").text(), verdict);
        return outcome.json().at("explanation");
    }

    Outcome shell(const std::string& line) const { return Process({"/bin/sh", "-c", line}, dir(), env).wait(); }
};

inline std::string field(const JsonValue& json, const std::string& key) {
    return json.text_or(key, "no " + key + " in " + dump_json(json.raw()).substr(0, 1000));
}

}  // namespace judge::testing
