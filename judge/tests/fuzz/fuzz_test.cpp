#include <random>

#include "platform/support/text.hpp"
#include "tests/common/testing.hpp"
#include "tests/fuzz/target.hpp"

namespace judge::fuzz {
namespace {

// Takes out, repeats or changes a piece, or puts in one that readers treat specially.
void mutate(std::string& bytes, std::mt19937& random) {
    static const std::vector<std::string> special = {"\r",
                                                     "\n",
                                                     "\r\n",
                                                     " ",
                                                     "\t",
                                                     std::string(1, '\0'),
                                                     "\xEF\xBB\xBF",
                                                     "\xFF\xFE",
                                                     "\xFF",
                                                     "\x1b",
                                                     "../",
                                                     "/",
                                                     ".",
                                                     "0",
                                                     "-",
                                                     "e",
                                                     "1e999",
                                                     "nan",
                                                     "null",
                                                     "[",
                                                     "{}",
                                                     "\"",
                                                     "\\u0000",
                                                     "//",
                                                     "{{",
                                                     "&a ",
                                                     "*a",
                                                     "A",
                                                     ".in"};
    const std::size_t at = random() % (bytes.size() + 1);
    const std::size_t length = 1 + random() % 8;
    switch (random() % 4) {
        case 0:
            bytes.erase(at, length);
            break;
        case 1:
            bytes.insert(at, bytes.substr(random() % (bytes.size() + 1), 3 * length));
            break;
        case 2:
            bytes.replace(at, 1, 1, static_cast<char>(random()));
            break;
        default:
            bytes.insert(at, special[random() % special.size()]);
    }
}

class Properties : public ::testing::TestWithParam<Target> {};

TEST_P(Properties, HoldForSeededMutations) {
    const Target& target = GetParam();
    for (const std::string& seed : target.seeds) ASSERT_NO_THROW(target.check(seed)) << seed;
    std::mt19937 random(1);
    int accepted = 0;
    for (int round = 0; round < target.rounds; ++round) {
        std::string bytes = target.seeds[round % target.seeds.size()];
        for (int edits = 1 + round % 3; edits > 0; --edits) mutate(bytes, random);
        ASSERT_NO_THROW(accepted += run_target(target, bytes) ? 1 : 0) << quote(bytes, 2000);
    }
    EXPECT_GT(accepted, target.rounds / 50) << "too few inputs got as far as the properties";
}

INSTANTIATE_TEST_SUITE_P(, Properties, ::testing::ValuesIn(all_targets()),
                         [](const auto& target) { return target.param.name; });

}  // namespace
}  // namespace judge::fuzz
