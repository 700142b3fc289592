#pragma once

// The sentences for the findings of result/explanation.hpp. The text for a terminal and the JSON share them.

#include "core/problem/problem.hpp"
#include "core/report/style.hpp"
#include "features/explain/result/explanation.hpp"
#include "platform/support/json.hpp"

namespace judge::explain {

// The finding in one sentence, or the reason why there is none.
std::string summary_of(const Explanation& explanation);
// Whether that sentence describes the explanation's fault.
bool fault_is_summary(const Explanation& explanation);
// The further sentences. `with_shape` is false if the reader has already been shown the shape.
std::vector<std::string> notes_of(const Explanation& explanation, bool with_shape = true);

// "Line 7 divides by zero.", or "The program divides by zero." if the line is unknown.
std::string describe_fault(const Fault& fault);
std::string describe_bad_reference(const BadReference& reference);

const char* slip_name(Slip slip);  // for JSON
// Names a slip of form and its cure. The advice for Slip::EntryPoint is that of core/grader/harness.hpp.
std::string describe_form_slip(Slip slip);
std::string describe_misplaced_streams(MisplacedStreams streams, const NamedFiles& files);
// For a program whose output on a case is right, and whose exit code is not.
std::string describe_bad_exit_code(const std::string& case_name);

// One text for each different mistake that the program may have.
std::vector<std::string> describe_mistake(const Mistake& mistake);
std::string format_mistake(const Mistake& mistake, const Style& style);
Json mistake_json(const Mistake& mistake);

// The label that shows the progress of the search.
std::string describe_edits_tried(std::size_t tried, std::size_t planned);
// The section on the line to change.
std::string format_location(const Location& location, const std::string& file, const Style& style);

void add_location(Json& json, const Location& location);

// The findings about time and memory, in words.

// Of Kind::None unless `growth` has a cause.
Explanation growth_explanation(const Growth& growth);
Explanation no_growth(GrowthObstacle obstacle);
// For a program that passed one of `limits` on a short input.
Explanation hang_explanation(Example example, const Limits& limits);
// For a program that sleeps or blocks.
Explanation waiting_explanation(const RunStatus& run);

// One bar for each size that was measured, and the estimate for the largest size.
std::string format_plot(const Growth& growth, const Style& style);
void add_growth(Json& json, const Growth& growth);

}  // namespace judge::explain
