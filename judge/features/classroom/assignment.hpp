#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/problem/kit.hpp"
#include "features/classroom/names.hpp"
#include "features/essential/attempt/checker_choice.hpp"

namespace judge::classroom {

// The problems that a class is graded on: those that the teacher chose, or else whichever of the kits' were handed in.
class Assignment {
public:
    Assignment(std::vector<Kit> kits, std::vector<Problem> chosen,
               FileChoice files = {});  // throws InputError if two have the same id

    // The kit's ids too, so that a file for another problem is never taken for one of the chosen.
    const ProblemNames& names() const { return names_; }
    bool is_named() const { return !chosen_.empty(); }  // by the teacher
    bool includes(const std::string& id) const { return chosen_.empty() || problems_.contains(id); }
    // The id of the chosen problem if there is exactly one, or "".
    std::string only_problem() const { return chosen_.size() == 1 ? chosen_.front() : ""; }

    // Loads an included problem, which makes it a column. Throws InputError.
    const Problem& use(const std::string& id);
    const Problem& problem(const std::string& id) const { return problems_.at(id); }
    // In the teacher's order, or else in track order.
    std::vector<std::string> columns() const;

private:
    std::vector<Kit> kits_;
    ProblemNames names_;
    FileChoice files_;
    std::vector<std::string> chosen_;
    std::map<std::string, Problem> problems_;
};

}  // namespace judge::classroom
