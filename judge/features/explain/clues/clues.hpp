#pragma once

#include "features/explain/search/search.hpp"

namespace judge::explain {

// Some slips fail on every input, so shrinking tells nothing: files in place of the streams, a missing entry point,
// or an answer in the wrong form. This gives the explanation for one of those.
std::optional<Explanation> explain_slip(Search& search);

// The annotator for a program whose output is right and whose exit code is not.
void note_exit_code(Search& search, Explanation& explanation);

// What a program printed on some cases, with what is known beside that.
struct FormEvidence {
    std::vector<WrongOutput> failures;
    bool passes_some = false;           // of the other cases
    std::vector<std::string> literals;  // the texts of the string literals in its source
    Comparison comparison;
    bool may_have_other_answers = false;  // nothing is known of the problem but its cases
};

// In a slip of form the answer is right, but it is not written as the problem asks. This gives the slip that accounts
// for every one of the failures, if there is one.
std::optional<Slip> find_form_slip(const FormEvidence& evidence);

// For WA. It runs the program on the other short cases too, since a slip is named only if nothing else is wrong there.
std::optional<Explanation> explain_form(Search& search);

}  // namespace judge::explain
