#pragma once

#include "features/explain/search/search.hpp"

namespace judge::explain {

struct OneTest : FailingTest {
    std::optional<Sample> alone;  // that test with its lines of the answer, if the program fails on it in the same way
};

// Finds the first test of `failed` that goes wrong, where `difference` is that of its output. This needs no reference.
std::optional<OneTest> find_one_test(TestedProgram& tested, Inputs& inputs, const Sample& failed,
                                     const Difference& difference);

}  // namespace judge::explain
