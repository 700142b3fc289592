#pragma once

#include "features/explain/search/search.hpp"

namespace judge::explain {

struct OneTest : FailingTest {
    // That test, after the one that makes it fail, as an input with its lines of the answer, if the program fails on
    // it.
    std::optional<Sample> sample;
};

// Finds the first test of `failed` that goes wrong, where `difference` is that of its output. This needs no reference:
// what the program prints for the tests before and after shows which lines are this test's. It gives nothing unless the
// runs show that the tests are separate.
std::optional<OneTest> find_one_test(TestedProgram& tested, Inputs& inputs, const Sample& failed,
                                     const Difference& difference);

// Whether `input` has several tests, of which none fails alone. That takes a reference to tell.
bool needs_its_tests_together(TestedProgram& tested, const Inputs& inputs, Oracle& oracle, const std::string& input);

}  // namespace judge::explain
