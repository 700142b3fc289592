#include "tests/features/explain/explaining.hpp"

namespace judge::testing {
namespace {

// One of the kit's own wrong solutions for each verdict, through the sweep's independent checks.
class Sweep : public Explaining {
protected:
    std::string sweep(const std::string& problem, const std::string& files, const fs::path& kit = source_root()) const {
        const Outcome outcome =
            Process({JUDGE_PYTHON, source_root() / "scripts/dev/sweep-explanations", problem, "--only", files,
                     "--seconds=60", "--root", kit, "--judge", install_prefix() / "bin/judge"},
                    dir(), env)
                .wait();
        EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
        return outcome.out;
    }
};

TEST_F(Sweep, HoldsForAWrongAnswerAndACrash) {
    const std::string text = sweep("search-method", "^(scan-falls-once|no-reset)");
    EXPECT_TRUE(contains(text, "1 counterexample, 1 crash")) << text;
    EXPECT_TRUE(contains(text, "1 of 1 (100.0%)")) << text;
}

TEST_F(Sweep, HoldsForTimeAndMemory) {
    // In this copy the slow solution spins until it has used a quadratic amount of CPU time, which no load can change.
    for (const char* part : {"problems/common", "problems/stream-count", "solutions/stream-count", "testdata"}) {
        fs::create_directories(dir() / "kit" / part);
        fs::copy(source_root() / part, dir() / "kit" / part, fs::copy_options::recursive);
    }
    const std::string slow = "kit/problems/stream-count/wrong/sliding-window.cpp";
    const std::string counting =
        changed("        recent[i % m] =", "++n; recent[i % m] =", read_file(dir() / slow, kMegabyte));
    write(slow, std::string(kSpinUntil) + "double n;\n" +
                    changed("std::printf", "spin_until(1e-6 * n * n); std::printf", counting));
    const std::string text = sweep("stream-count", "^(sliding-window|holds-text)", dir() / "kit");
    EXPECT_TRUE(contains(text, "2 growth")) << text;
}

}  // namespace
}  // namespace judge::testing
