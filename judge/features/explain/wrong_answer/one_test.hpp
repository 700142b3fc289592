#pragma once

#include "features/explain/search/search.hpp"

namespace judge::explain {

// The first test that goes wrong in a file of many.
struct OneTest {
    std::size_t number = 0;  // from 1
    std::size_t of = 0;
    bool passes_alone = false;
    std::size_t after = 0;  // the earlier test without which it passes, or 0
    // Those one or two tests as an input, with their lines of the answer, if the program fails on that.
    std::optional<Sample> sample;
};

// Needs no reference: what the program prints for the tests before and after shows which lines are this test's.
// `difference` is that of the failed case. Gives nothing unless the runs show that the tests are separate.
std::optional<OneTest> find_one_test(Search& search, const Difference& difference);

// Whether `input` has several tests, of which none fails alone. That takes a reference to tell.
bool needs_its_tests_together(Search& search, const std::string& input);

}  // namespace judge::explain
