#pragma once

#include "cli/subcommand.hpp"
#include "features/explain/explain.hpp"

namespace judge {

// --no-explain and --explain-seconds.
std::vector<Option> explain_options();

// What the arguments and the settings ask of an explanation; its `seconds` are 0 under --no-explain. `problem` is the
// PROBLEM argument. Throws InputError, so call it before judging.
explain::Options explain_options_from(const Arguments& arguments, const Settings& settings, const std::string& problem,
                                      const GradeOptions& grade);

// Explains a verdict that is already decided. Gives nothing if explaining is off or there is no failure to explain.
// Ctrl-C gives Kind::None, so that the caller can still print its report: the signal stays held back, and ends the
// process when the caller's DeferInterrupts dies.
std::optional<explain::Explanation> explain_step(Jury& jury, const Submission& submission, const Report& report,
                                                 const explain::Options& options);

}  // namespace judge
