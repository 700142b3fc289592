#include "tests/features/explain/explaining.hpp"

namespace judge::testing {
namespace {

// One of the kit's own wrong solutions for each verdict, through the sweep's independent checks.
class Sweep : public Explaining {
protected:
    std::string sweep(const std::string& problem, const std::string& files) const {
        const Outcome outcome = Process({JUDGE_PYTHON, source_root() / "scripts/sweep-explanations", problem, "--only",
                                         files, "--seconds=60", "--judge", install_prefix() / "bin/judge"},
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
    const std::string text = sweep("stream-count", "^(sliding-window|holds-text)");
    EXPECT_TRUE(contains(text, "2 growth")) << text;
}

}  // namespace
}  // namespace judge::testing
