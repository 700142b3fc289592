#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "features/classroom/gradebook.hpp"
#include "features/classroom/roster.hpp"

namespace judge::classroom {

// The rows of a class, and whose work goes into each.
struct Enrolment {
    std::map<Person, std::vector<std::string>> students_of;
    std::map<std::string, Row> rows;  // by student
    std::string unmatched;  // says whose work fits nobody, though they may be on the roster under another name
};

// People with different ids never share a row. One who is not on the roster gets the id after the name, always under
// `with_ids` and else where the name alone would not do.
Enrolment enrol(const std::set<Person>& people, const Roster& roster, bool with_ids, std::vector<Remark>& notes);

}  // namespace judge::classroom
