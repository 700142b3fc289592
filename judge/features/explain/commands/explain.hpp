#pragma once

#include "cli/context.hpp"
#include "cli/flag_groups.hpp"
#include "features/explain/explain.hpp"

namespace judge {

// What the flags and the settings ask of an explanation. `problem` is the PROBLEM argument.
explain::Options explain_options(const Context& context, const ExplainFlags& flags, const Settings& settings,
                                 const std::string& problem);

// The value of --shape, or "". Throws InputError for bad notation.
std::string checked_shape(const Text& text);

// The program called brute.* beside `file`, for a problem that has no reference.
Text reference_for(const fs::path& file, const Problem& problem, const Languages& languages);
// The program called validator.* beside `file`, for a problem that has no validator.
Text validator_for(const fs::path& file, const Problem& problem, const Languages& languages);

// Reads a reference that the user has named. It is built with the submission's headers and macros, but not for
// debugging.
explain::OwnReference read_reference(const fs::path& file, const BuildOptions& of_submission,
                                     const Languages& languages);

}  // namespace judge
