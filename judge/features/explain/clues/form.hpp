#pragma once

// Slips of form: the answer is right, but it is not written as the problem asks.

#include "features/explain/search/search.hpp"

namespace judge::explain {

// What a program printed on some cases, with what is known beside that.
struct FormEvidence {
    std::vector<WrongOutput> failures;
    std::vector<std::string> right_outputs;  // on the cases that it passed
    std::vector<std::string> literals;       // the texts of the string literals in its source
    Comparison comparison;
    bool may_have_other_answers = false;  // nothing is known of the problem but its cases
};

// The slip that accounts for every one of the failures, if there is one.
std::optional<Slip> find_form_slip(const FormEvidence& evidence);

// For WA. It runs the program on the other short cases too, since a slip is named only if nothing else is wrong there.
std::optional<Explanation> explain_form(Search& search);

}  // namespace judge::explain
