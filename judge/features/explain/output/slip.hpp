#pragma once

#include "features/explain/result/slip.hpp"

namespace judge::explain {

const char* slip_name(Slip slip);  // for JSON
// Names a slip of form and its cure. The advice for Slip::EntryPoint is that of core/grader/harness.hpp.
std::string describe_form_slip(Slip slip);
std::string describe_misplaced_streams(const MisplacedStreams& streams);
// For a program whose output on a case is right, and whose exit code is not.
std::string describe_bad_exit_code(const std::string& case_name);

}  // namespace judge::explain
