#pragma once

#include <map>
#include <string>

#include "features/classroom/gradebook.hpp"

namespace judge::classroom {

// Lines on each group that carries points. They tell nothing of a case.
std::string describe_groups(const Report& report);
// The compiler's messages and each failed case, which may show its data.
std::string describe_failures(const Report& report);

// The part of a feedback file on one problem: the verdict and the score, then `details`.
std::string feedback_section(const Mark& mark, const std::string& details);
using FeedbackSections = std::map<std::string, std::string>;  // by problem, for those that the student handed in
std::string feedback_text(const Gradebook& book, const Row& row, const FeedbackSections& sections);
// "STUDENT.txt", with a hash added where the name had to change to be a file's.
std::string feedback_file_name(const std::string& student);

}  // namespace judge::classroom
