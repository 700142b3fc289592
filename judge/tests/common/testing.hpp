#pragma once

#include <gtest/gtest.h>
#include <sys/types.h>

#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "platform/support/files.hpp"
#include "platform/support/json.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/workbench.hpp"

namespace judge::testing {

// The checkout.
fs::path source_root();
// A workbench with default settings, but no precompiled headers. All tests share its cache, which is in the build
// folder.
const Workbench& shared_workbench();

// Polls until `condition` holds, for up to a minute. Returns whether it did.
bool eventually(const std::function<bool()>& condition);

// Why a test cannot use a language here: its tool is absent, or older than `oldest`. Empty if it can.
std::string why_unusable(const std::string& language, std::pair<int, int> oldest = {});
// Whether JUDGE_NO_SKIPS=1 says that this system has all that the tests need.
bool skips_are_forbidden();

// Unless the reason is empty, skips the rest of a test, or fails it if it may not be skipped.
#define SKIP_IF_LACKING(reason)                                                                 \
    if (const std::string why = (reason); !why.empty()) {                                       \
        if (::judge::testing::skips_are_forbidden()) FAIL() << why << ", and JUDGE_NO_SKIPS=1"; \
        GTEST_SKIP() << why;                                                                    \
    }
// NEEDS_LANGUAGE("java"), or with the oldest version that will do: NEEDS_LANGUAGE("java", {13, 0}).
#define NEEDS_LANGUAGE(...) SKIP_IF_LACKING(::judge::testing::why_unusable(__VA_ARGS__))

struct Outcome {
    int status = 0;  // 128 + N after signal N
    std::string out;
    std::string err;
    std::int64_t memory_kib = 0;

    JsonValue json() const { return JsonValue::parse(out, "stdout"); }
};

// A real child process. It is killed if it is still running when this dies.
class Process {
public:
    // `env` holds NAME=VALUE entries that are added to this process's own.
    Process(const std::vector<std::string>& argv, const fs::path& folder, const std::vector<std::string>& env,
            const std::string& input = "");
    Process(const Process&) = delete;
    ~Process();

    pid_t pid() const { return pid_; }
    std::string out() const { return out_.read(); }  // so far
    std::string err() const { return err_.read(); }
    void signal(int number) const;
    Outcome wait();

private:
    pid_t pid_ = 0;
    Fd out_;
    Fd err_;
};

// A fixture that runs the real `judge` in a folder of its own, with its own data and settings and the shared cache.
class JudgeTest : public ::testing::Test {
    TempDir dir_;
    TempDir home_;

protected:
    JudgeTest();

    const fs::path& dir() const { return dir_.path(); }
    fs::path write(const fs::path& name, std::string_view content) const;  // beneath dir()
    Outcome judge(const std::vector<std::string>& args, const std::string& input = "") const;
    Process start_judge(const std::vector<std::string>& args, const std::string& input = "") const;

    // XDG_CACHE_HOME, XDG_DATA_HOME and XDG_CONFIG_HOME. A later entry overrides an earlier one.
    std::vector<std::string> env;
    fs::path settings_path() const { return home_.path() / "config/judge/settings.json"; }
};

}  // namespace judge::testing
